package org.keelwind.physics.hydro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.hull.Buoyancy;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;

class StripHullTest {
  private static final Water DEEP = new Water(3000, 10);

  private static StripHull hull(double addedMass, MemberShape... shapes) {
    var each = new Slender.Coefficients(1, addedMass);
    return new StripHull(
        Stream.of(shapes).map(shape -> new Slender(shape, each, each, each, true)).toList(),
        1000,
        StripHull.Growth.NONE);
  }

  private static MemberShape column(double x, double diameter, double bottom, double top) {
    return MemberShape.cylinder(new Vec3(x, 0, bottom), new Vec3(x, 0, top), diameter);
  }

  @ParameterizedTest
  @CsvSource({"0.5,0.453933,2.498426", "1,0.325147,0.869470", "2,-0.064472,0.563892"})
  void diffractionHasTheTabulatedBesselSlopes(double x, double first, double second) {
    Complex expected = new Complex(0, -2 / (Math.PI * x * x)).divide(new Complex(first, -second));
    assertEquals(0, MacCamyFuchs.factor(x).subtract(expected).norm(), 1e-5);
  }

  @Test
  void aPileInFiniteDepthTakesMacCamyAndFuchsForce() {
    var water = new Water(30, 10);
    double k = water.waveNumber(1);
    double[] load = hull(1, column(0, 2 / k, -30, 8)).excitation(water).at(1, 0);
    double expected = 4e4 * Math.tanh(30 * k) / (k * k * Math.hypot(0.325147, 0.869470));
    assertEquals(expected, Math.hypot(load[0], load[6]), 1e-4 * expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBargeTakesThePressureOnItsFacesHoweverItIsDrawn(boolean upright) {
    MemberShape box =
        upright
            ? MemberShape.box(new Vec3(0, 0, -5), new Vec3(0, 0, 3), 60, 20)
            : MemberShape.box(new Vec3(-30, 0, -1), new Vec3(30, 0, -1), 20, 8);
    double k = 0.064;
    double[] load = hull(0, box).excitation(DEEP).at(0.8, 0);
    double heave = 1e4 * 20 * Math.exp(-5 * k) * 2 * Math.sin(30 * k) / k;
    double surge = 1e4 * 20 * 2 * Math.sin(30 * k) * (1 - Math.exp(-5 * k)) / k;
    assertEquals(heave, load[2], 1e-4 * heave);
    assertEquals(surge, load[6], 1e-4 * surge);
    double bottom =
        2e5 * Math.exp(-5 * k) * 2 * (Math.sin(30 * k) - 30 * k * Math.cos(30 * k)) / (k * k);
    double ends = 2e5 * 2 * Math.sin(30 * k) * (Math.exp(-5 * k) * (1 + 5 * k) - 1) / (k * k);
    assertEquals(bottom + ends, load[10], 0.01 * bottom);
  }

  @Test
  void aHeavePlateTakesThePressureOnItsStepAndCarriesItsWater() {
    MemberShape[] parts = {column(0, 4, -20, 5), column(0, 12, -20, -18)};
    double k = 0.025;
    double expected = 1e4 * Math.PI * (36 * Math.exp(-20 * k) - 32 * Math.exp(-18 * k));
    assertEquals(expected, hull(0, parts).excitation(DEEP).at(0.5, 0)[2], 0.03 * expected);
    double carried = 1000 * 2 * Math.PI / 3 * (2 * 216 - 8);
    assertEquals(carried, hull(1, parts).addedMass()[14], 0.01 * carried);
  }

  @Test
  void overlappingMembersCountOnce() {
    StripHull hull = hull(1, column(0, 10, -20, 5), column(0, 6, -15, 5));
    assertEquals(1000 * Math.PI * 25 * 20, hull.addedMass()[0], 1);
    assertEquals(1e4 * Math.PI * 25, hull.excitation(DEEP).at(0.02, 0)[2], 2e3);
  }

  @Test
  void onlyRealSymmetriesAreFound() {
    assertEquals(3, HullSymmetry.of(List.of(column(-9, 5, -9, 5), column(9, 5, -9, 5))).size());
    assertEquals(
        List.of(new HullSymmetry(0, true)),
        HullSymmetry.of(List.of(column(-9, 5, -9, 5), column(9, 6, -9, 5))));
    assertEquals(3, HullSymmetry.of(List.of(MemberShape.box(Vec3.ZERO, Vec3.Z, 30, 20))).size());
    assertEquals(7, HullSymmetry.of(List.of(MemberShape.box(Vec3.ZERO, Vec3.Z, 20, 20))).size());
  }

  @Test
  void theTableKeepsTheExactBuoyancyAtAnyAngle() {
    var exact = new Buoyancy(Solid.of(column(-20, 10, -20, 10), column(20, 12, -20, 10)), 1e4);
    BuoyancyTable.Cursor table = new BuoyancyTable(exact).new Cursor();
    var random = new SplittableRandom(3);
    var motion = new Motion();
    for (int i = 0; i < 60; i++) {
      double tilt = i < 40 ? 0.5 : 1.5;
      Pose pose =
          Pose.of(
              90,
              -40,
              random.nextDouble(-5, 5),
              random.nextDouble(-tilt, tilt),
              random.nextDouble(-tilt, tilt),
              random.nextDouble(6));
      motion.place(pose);
      double[] load = new double[6];
      table.add(motion, 1, load);
      assertEquals(exact.at(pose).wrench().force().z(), load[2], 2e4);
      assertArrayEquals(exact.at(pose).wrench().toArray(), load, 6e5);
    }
  }
}
