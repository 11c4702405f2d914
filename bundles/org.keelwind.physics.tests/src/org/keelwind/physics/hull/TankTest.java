package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

class TankTest {
  private static final double EXACT = 1e-7;
  private static final Solid TANK = Solid.of(Geometry.block(10, -2, 0, 20, 2, 6));

  @Test
  void sliceInsideTheWallOfASteppedColumn() {
    List<Station> stations =
        List.of(
            Station.circular(0, 10, 0.5),
            Station.circular(0.5, 10, 0.5),
            Station.circular(0.5, 6, 1),
            Station.circular(1, 6, 1));
    MemberShape column =
        new MemberShape(Vec3.ZERO, Vec3.Z.times(20), Section.CIRCULAR, stations, 0);
    assertEquals(
        Math.PI * (4.5 * 4.5 * 5 + 4 * 2),
        Solid.of(column.slice(0.25, 0.6).inset()).volume(),
        EXACT);
    assertEquals(Math.PI * 9 * 10, Solid.of(column.slice(0.5, 1)).volume(), EXACT);
    assertTrue(Solid.of(column.slice(0.3, 0.3)).isEmpty());
  }

  @Test
  void insideOfAConeEndsWhereTheWallsMeet() {
    List<Station> stations = List.of(Station.circular(0, 0, 1), Station.circular(1, 10, 1));
    MemberShape cone = new MemberShape(Vec3.ZERO, Vec3.Z.times(10), Section.CIRCULAR, stations, 0);
    assertEquals(Math.PI * 16 * 8 / 3, Solid.of(cone.inset()).volume(), EXACT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 90, 100, 180, 270, 360})
  void sectorOfACylinder(double degrees) {
    double angle = Math.toRadians(degrees);
    VolumeMoments sector = Solid.sector(Geometry.column(0, 5, 8), 0, angle).moments();
    assertEquals(8 * angle * 5, sector.volume(), 0.02);
    Vec3 centre = Vec3.heading(angle / 2).times(4 * 4 * Math.sin(angle / 2) / (3 * angle));
    Geometry.assertNear(
        centre.plus(Vec3.Z.times(2.5)), sector.first().times(1 / sector.volume()), 1e-3);
  }

  @Test
  void sectorsOfAnyMemberMakeUpTheWhole() {
    VolumeMoments quarter =
        Solid.sector(Geometry.block(-4, -1, 0, 4, 1, 3), 0, Math.PI / 2).moments();
    Geometry.assertNear(new Vec3(2, 0.5, 1.5).times(12), quarter.first(), EXACT);
    Random random = new Random(6);
    for (int trial = 0; trial < 30; trial++) {
      MemberShape member = Geometry.member(random);
      double from = random.nextDouble(-7, 7);
      double to = from + random.nextDouble(0.1, 6);
      Solid one = Solid.sector(member, from, to);
      Solid other = Solid.sector(member, to, from + 2 * Math.PI);
      Solid whole = Solid.of(member);
      Pose pose = Geometry.pose(random, 1);
      assertEquals(whole.volume(), one.volume() + other.volume(), EXACT);
      Geometry.assertSame(other.immersion(pose), whole.less(List.of(one)).immersion(pose), EXACT);
    }
  }

  @Test
  void liquidInAHeeledBoxBecomesAWedge() {
    Rotation heel = Rotation.of(Math.PI / 4, 0, 0);
    Immersion liquid = TANK.holding(heel, 10 * 3 * 3 / 2.0);
    double breadth = 3 * Math.sqrt(2);
    Geometry.assertNear(new Vec3(15, -1, 1), heel.applyInverse(liquid.centre()), EXACT);
    assertEquals(heel.apply(new Vec3(0, -2, 3)).z(), liquid.level(), EXACT);
    assertEquals(10 * Math.pow(breadth, 3) / 12, liquid.waterplane().yy(), EXACT);
  }

  @Test
  void emptyAndFullTanksHaveNoFreeSurface() {
    Immersion full = TANK.holding(Rotation.NONE, 240);
    assertEquals(6, full.level(), EXACT);
    assertEquals(0, full.waterplane().area());
    Geometry.assertNear(new Vec3(15, 0, 3), full.centre(), EXACT);
    assertEquals(0, TANK.holding(Rotation.NONE, 0).waterplane().area());
    assertThrows(NoSolutionException.class, () -> TANK.holding(Rotation.NONE, 241));
    assertThrows(NoSolutionException.class, () -> TANK.holding(Rotation.NONE, Double.NaN));
  }

  @Test
  void levelIsFoundInSolidsWithGapsFromAnyGuess() {
    Random random = new Random(7);
    Solid solid =
        Solid.of(
            Geometry.member(random), Geometry.column(20, 21, 9), Geometry.column(-40, -30, 0.5));
    for (int trial = 0; trial < 500; trial++) {
      Rotation rotation = trial % 2 == 0 ? Rotation.NONE : Geometry.pose(random, 1).rotation();
      double volume = 0.001 + 0.999 * solid.volume() * Math.pow(random.nextDouble(), 4);
      double level = solid.holding(rotation, volume, random.nextDouble(-60, 60)).level();
      assertEquals(
          volume, solid.immersion(new Pose(Vec3.Z.times(-level), rotation)).volume(), EXACT);
    }
  }
}
