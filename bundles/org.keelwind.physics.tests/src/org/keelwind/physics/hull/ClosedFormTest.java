package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

class ClosedFormTest {
  private static final double EXACT = 1e-8;
  private static final double LENGTH = 40;
  private static final double BEAM = 12;
  private static final double DEPTH = 6;
  private static final Solid BARGE = Solid.of(Geometry.block(-20, -6, -3, 20, 6, 3));

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 26, 27, 45, 70, 90})
  void halfImmersedBoxBeforeAndPastItsDeckEdge(double degrees) {
    double heel = Math.toRadians(degrees);
    Pose pose = Pose.of(0, 0, 0, heel, 0, 0);
    Immersion wet = BARGE.immersion(pose);
    double tan = Math.tan(heel);
    boolean wallSided = tan < DEPTH / BEAM;
    Vec3 centre =
        wallSided
            ? new Vec3(
                0,
                -BEAM * BEAM * tan / (6 * DEPTH),
                -DEPTH / 4 + BEAM * BEAM * tan * tan / (12 * DEPTH))
            : new Vec3(
                0,
                -BEAM / 4 + DEPTH * DEPTH / (12 * BEAM * tan * tan),
                -DEPTH * DEPTH / (6 * BEAM * tan));
    double breadth = wallSided ? BEAM / Math.cos(heel) : DEPTH / Math.sin(heel);
    assertEquals(LENGTH * BEAM * DEPTH / 2, wet.volume(), EXACT);
    Geometry.assertNear(centre, pose.toBody(wet.centre()), EXACT);
    assertEquals(LENGTH * breadth, wet.waterplane().area(), EXACT);
    assertEquals(LENGTH * Math.pow(breadth, 3) / 12, wet.waterplane().yy(), EXACT);
    assertEquals(breadth * Math.pow(LENGTH, 3) / 12, wet.waterplane().xx(), EXACT);
  }

  @Test
  void yawedWaterplaneKeepsItsPrincipalMoments() {
    Waterplane plane = BARGE.immersion(Pose.of(300, -200, 1, 0, 0, 0.7)).waterplane();
    Geometry.assertNear(new Vec3(300, -200, 0), plane.centroid(), EXACT);
    assertEquals(LENGTH * Math.pow(BEAM, 3) / 12, plane.secondMomentAbout(0.7), EXACT);
    assertEquals(LENGTH * Math.pow(BEAM, 3) / 12, plane.leastSecondMoment(), EXACT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 40})
  void wallSidedCylinder(double degrees) {
    double heel = Math.toRadians(degrees);
    Pose pose = Pose.of(0, 0, 0, 0, heel, 0);
    Immersion wet = Solid.of(Geometry.column(-20, 10, 10)).immersion(pose);
    double metacentricRadius = 25.0 / (4 * 20);
    double tan = Math.tan(heel);
    assertEquals(Math.PI * 25 * 20, wet.volume(), EXACT);
    assertEquals(Math.PI * 25 / Math.cos(heel), wet.waterplane().area(), EXACT);
    assertEquals(1, wet.waterplane().yy() / (Math.PI * 625 / 4 / Math.cos(heel)), 3e-5);
    Vec3 centre = new Vec3(metacentricRadius * tan, 0, -10 + metacentricRadius * tan * tan / 2);
    Geometry.assertNear(centre, pose.toBody(wet.centre()), 1e-5);
  }

  @Test
  void coneOnItsTip() {
    List<Station> stations = List.of(Station.circular(0, 0, 0), Station.circular(1, 12, 0));
    Solid cone =
        Solid.of(
            new MemberShape(new Vec3(0, 0, -8), new Vec3(0, 0, 4), Section.CIRCULAR, stations, 0));
    Immersion wet = cone.immersion(Pose.REST);
    assertEquals(Math.PI * 16 * 8 / 3, wet.volume(), EXACT);
    assertEquals(-2, wet.centre().z(), EXACT);
    assertEquals(Math.PI * 16, wet.waterplane().area(), EXACT);
  }

  @Test
  void lyingCylinderStaysWithinThePolygonsLimit() {
    Solid log = Solid.of(MemberShape.cylinder(Vec3.ZERO, new Vec3(10, 0, 0), 2));
    for (double z = -0.9; z < 0.95; z += 0.1) {
      double segment = Math.acos(z) - z * Math.sqrt(1 - z * z);
      assertEquals(10 * segment, log.immersion(Geometry.heave(z)).volume(), 2e-4 * 10 * Math.PI);
    }
    assertEquals(20, log.immersion(Pose.REST).waterplane().area(), 0.003 * 20);
  }

  @Test
  void crossingCylindersShareSteinmetzSolid() {
    Solid upright = Solid.of(Geometry.column(-5, 5, 2));
    Solid lying = Solid.of(MemberShape.cylinder(new Vec3(-5, 0, 0), new Vec3(5, 0, 0), 2));
    double shared = 16.0 / 3;
    assertEquals(shared, upright.within(lying).volume(), 1e-4 * shared);
    assertEquals(
        20 * Math.PI - shared, Solid.union(List.of(upright, lying)).volume(), 1e-4 * shared);
  }

  @Test
  void widthIsHorizontalUntilTwisted() {
    MemberShape beam = MemberShape.box(Vec3.ZERO, new Vec3(6, 8, 0), 4, 2);
    MemberShape onEdge =
        new MemberShape(beam.a(), beam.b(), beam.section(), beam.stations(), Math.PI / 2);
    assertEquals(40, Solid.of(beam).immersion(Pose.REST).waterplane().area(), EXACT);
    assertEquals(20, Solid.of(onEdge).immersion(Pose.REST).waterplane().area(), EXACT);
  }

  @Test
  void faceInTheWaterPlaneCountsAsDry() {
    Immersion awash = BARGE.immersion(Geometry.heave(-3));
    assertEquals(BARGE.volume(), awash.volume(), EXACT);
    assertEquals(-3, awash.centre().z(), EXACT);
    assertEquals(LENGTH * BEAM, awash.waterplane().area(), EXACT);
    Immersion clear = BARGE.immersion(Geometry.heave(3));
    assertEquals(0, clear.volume());
    assertEquals(0, clear.waterplane().area());
    Solid stepped = Solid.of(Geometry.column(-6, 0, 24), Geometry.column(-6, 20, 12));
    for (double tilt : new double[] {0, 1e-17, 1e-15, 1e-12, 1e-9}) {
      Immersion wet = stepped.immersion(Pose.of(0, 0, 0, tilt, tilt, 0.3));
      assertEquals(Math.PI * 144 * 6, wet.volume(), 1e-5);
      assertEquals(Math.PI * 144, wet.waterplane().area(), EXACT);
    }
  }

  @Test
  void extentOfAHeeledBox() {
    Extent extent = BARGE.extent(Pose.of(5, 0, 1, 0.3, 0, 0));
    double reach = 6 * Math.sin(0.3) + 3 * Math.cos(0.3);
    assertEquals(1 - reach, extent.lowest().z(), EXACT);
    assertEquals(1 + reach, extent.highest().z(), EXACT);
  }

  @Test
  void badInputIsRefused() {
    List<Station> reversed = List.of(Station.circular(1, 1, 0), Station.circular(0, 1, 0));
    assertThrows(IllegalArgumentException.class, () -> Geometry.column(1, 1, 2));
    assertThrows(IllegalArgumentException.class, () -> Geometry.column(0, 1, Double.NaN));
    assertThrows(
        IllegalArgumentException.class,
        () -> new MemberShape(Vec3.ZERO, Vec3.Z, Section.CIRCULAR, reversed, 0));
    assertThrows(NoSolutionException.class, () -> BARGE.immersion(Geometry.heave(Double.NaN)));
  }
}
