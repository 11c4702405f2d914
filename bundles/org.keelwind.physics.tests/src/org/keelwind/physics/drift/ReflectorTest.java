package org.keelwind.physics.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

class ReflectorTest {
  private static final Vec3 KEEL = new Vec3(0, 0, -10);
  private static final Vec3 DECK = new Vec3(0, 0, 10);
  private static final double DEEP = 1e5;

  private static Reflector of(MemberShape shape, double draught) {
    return new Reflector(
        shape.section(), Solid.of(shape).immersion(Pose.REST).waterplane(), draught);
  }

  @Test
  void aCylinderMeetsHavelocksLimits() {
    Reflector column = of(MemberShape.cylinder(KEEL, DECK, 10), DEEP);
    assertEquals(2.0 / 3 * 5, column.coefficient(4, 0.3), 5e-3);
    double longWaves = 5 * Math.PI * Math.PI / 16 * 5 * Math.pow(0.05, 3);
    assertEquals(longWaves, column.coefficient(0.01, 0.3), 5e-3 * longWaves);
  }

  @Test
  void aWallReflectsShortWavesWholeAndLetsLongOnesUnder() {
    MemberShape box = MemberShape.box(KEEL, DECK, 20, 80);
    assertEquals(80.0 / 2, of(box, DEEP).coefficient(1, 0), 1e-6);
    assertEquals(20.0 / 2, of(box, DEEP).coefficient(4, Math.PI / 2), 1e-6);
    assertEquals(40 * (1 - Math.exp(-1)), of(box, 0.5).coefficient(1, 0), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 4.5, 7})
  void aShortSeaPushesAWallByItsEnergy(double period) {
    var wall = of(MemberShape.box(KEEL, DECK, 20, 2000), DEEP);
    double force =
        Reflector.meanLoad(List.of(wall), new SeaSpectrum(1, period), 3000, 9.81)
            .apply(0)
            .force()
            .x();
    assertEquals(2000.0 / 16, force, 0.01 * 2000 / 16);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 0.7, 5})
  void theWaveNumberSolvesTheDispersionRelation(double frequency) {
    double k = Reflector.waveNumber(frequency, 40, 9.81);
    assertEquals(1, 9.81 * k * Math.tanh(40 * k) / frequency / frequency, 1e-12);
  }

  @Test
  void aTableCoversOnlyNarrowGapsBetweenItsHeadings() {
    var load = new Wrench(Vec3.X, Vec3.ZERO);
    var table =
        new DriftTable(
            Map.of(
                -0.3, DriftTable.turned(load, -0.3), 0.3, DriftTable.turned(load.times(3), 0.3)));
    assertEquals(2, table.alongWaves(0).force().x(), 1e-12);
    assertEquals(0, table.distanceTo(2 * Math.PI - 0.1));
    assertEquals(0.7, table.distanceTo(1), 1e-12);
    assertFalse(table.isComplete());
  }
}
