package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** Shapes and comparisons that the tests share. */
final class Geometry {
  private Geometry() {}

  /** A box between two opposite corners. */
  static MemberShape block(double x0, double y0, double z0, double x1, double y1, double z1) {
    double x = (x0 + x1) / 2;
    double y = (y0 + y1) / 2;
    return MemberShape.box(new Vec3(x, y, z0), new Vec3(x, y, z1), x1 - x0, y1 - y0);
  }

  static MemberShape column(double bottom, double top, double diameter) {
    return MemberShape.cylinder(new Vec3(0, 0, bottom), new Vec3(0, 0, top), diameter);
  }

  static Pose heave(double z) {
    return Pose.of(0, 0, z, 0, 0, 0);
  }

  static Vec3 point(Random random, double size) {
    return new Vec3(
        random.nextDouble(-size, size),
        random.nextDouble(-size, size),
        random.nextDouble(-size, size));
  }

  static Pose pose(Random random, double shift) {
    return new Pose(point(random, shift), Rotation.about(point(random, 2)));
  }

  /** A tapered, twisted member with a step, within 8 m of the origin. */
  static MemberShape member(Random random) {
    Section section = random.nextBoolean() ? Section.CIRCULAR : Section.RECTANGULAR;
    List<Station> stations = new ArrayList<>();
    for (double fraction : new double[] {0, 0.4, 0.4, 1}) {
      double width = random.nextDouble(1, 5);
      double height = section == Section.CIRCULAR ? width : random.nextDouble(1, 5);
      stations.add(new Station(fraction, width, height, 0));
    }
    return new MemberShape(
        point(random, 4), point(random, 4), section, stations, random.nextDouble());
  }

  static void assertNear(Vec3 expected, Vec3 actual, double tolerance) {
    assertArrayEquals(expected.toArray(), actual.toArray(), tolerance);
  }

  static void assertSame(Immersion expected, Immersion actual, double tolerance) {
    assertEquals(expected.volume(), actual.volume(), tolerance);
    assertNear(
        expected.centre().times(expected.volume()),
        actual.centre().times(actual.volume()),
        tolerance);
    assertEquals(expected.waterplane().area(), actual.waterplane().area(), tolerance);
    assertEquals(expected.waterplane().xx(), actual.waterplane().xx(), tolerance);
    assertEquals(expected.waterplane().yy(), actual.waterplane().yy(), tolerance);
    assertEquals(expected.waterplane().xy(), actual.waterplane().xy(), tolerance);
  }
}
