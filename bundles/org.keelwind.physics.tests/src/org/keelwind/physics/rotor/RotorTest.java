package org.keelwind.physics.rotor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Wrench;

class RotorTest {
  private static final Wind WIND = new Wind(10, 1.2, 0);
  private static final double PRESSURE = 60;
  private static final double SPEED = SyntheticRotor.RATIO * 10 / SyntheticRotor.RADIUS;
  private static final double DISC = Math.PI * (50 * 50 - 2 * 2);

  @Test
  void idealRotorReachesGlauertsOptimumJustBelowBetz() {
    List<BladeStation> blade = SyntheticRotor.optimumBlade(10_000, SyntheticRotor.polar(0));
    RotorLoads loads =
        new Rotor(new RotorShape(10_000, 2, 80, 0, 0, blade)).loads(WIND, SPEED, 0, 0);
    double thrust = 0;
    double power = 0;
    for (double radius = 2.005; radius < 50; radius += 0.01) {
      double ratio = SPEED * radius / 10;
      double cos = Math.cos(2 * Math.atan(1 / ratio) / 3);
      double axial = cos / (1 + 2 * cos);
      double tangential = (1 - 3 * axial) / (4 * axial - 1);
      double ring = 2 * Math.PI * radius * 0.01 * PRESSURE;
      thrust += ring * 4 * axial * (1 - axial);
      power += ring * 10 * 4 * tangential * (1 - axial) * ratio * ratio;
    }
    assertEquals(1, loads.thrust() / thrust, 0.001);
    assertEquals(1, loads.power() / power, 0.001);
    assertEquals(8.0 / 9, loads.thrust() / (PRESSURE * DISC), 0.005);
    double ofBetz = loads.power() / (16.0 / 27 * PRESSURE * DISC * 10);
    assertTrue(ofBetz > 0.98 && ofBetz < 1, "wake rotation takes a little");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 1})
  void highInductionFollowsBuhlsCurve(double loss) {
    for (double a = 0.4; a < 0.99; a += 0.05) {
      double thrust = 8.0 / 9 + (4 * loss - 40.0 / 9) * a + (50.0 / 9 - 4 * loss) * a * a;
      double loading = thrust / (4 * loss * (1 - a) * (1 - a));
      assertEquals(1 / (1 - a), ElementFlow.slowdown(loading, loss), 1e-9);
    }
  }

  @Test
  void tabulatedLossIsPrandtls() {
    for (double exponent = 1e-6; exponent < 100; exponent *= 1.01) {
      assertEquals(
          2 / Math.PI * Math.acos(Math.exp(-exponent)), PrandtlLoss.factor(exponent), 2e-6);
    }
  }

  @Test
  void parkedBladesCarryTheDragOfTheirCrossFlow() {
    Rotor rods = rods(0);
    double headOn = PRESSURE * 1.2 * 3 * 2 * 48;
    assertEquals(1, rods.parked(WIND, 1, 0).thrust() / headOn, 1e-12);
    assertEquals(-1, rods.parked(WIND, 1, Math.PI).thrust() / headOn, 1e-12);
    RotorLoads sideOn = rods.parked(WIND, 1, Math.PI / 2);
    assertEquals(4 / (3 * Math.PI), sideOn.hub().force().x() / headOn, 1e-4);
    assertEquals(0, sideOn.power(), 0);
    assertEquals(Math.pow(Math.cos(0.2), 3), rods(0.2).parked(WIND, 0, 0).thrust() / headOn, 1e-12);
  }

  /** With an exponent of one half the pressure is linear in height. */
  @Test
  void shearPitchesTheHubBack() {
    Wrench hub = rods(0).parked(new Wind(10, 1.2, 0.5), 0, 0).hub();
    double moment = PRESSURE * 1.2 * 3 * 2 * (50 * 50 * 50 - 8) / 3 / (2 * 80);
    assertEquals(1, hub.moment().y() / moment, 0.001);
  }

  @Test
  void straightPrebendActsAsCone() {
    List<BladeStation> bent = new ArrayList<>();
    for (BladeStation s : SyntheticRotor.optimumBlade(3, SyntheticRotor.polar(0.01))) {
      double radius = s.span() + 2;
      bent.add(
          new BladeStation(
              s.span() * Math.cos(0.1), s.chord(), s.twist(), radius * Math.sin(0.1), s.polar()));
    }
    Rotor rotor = new Rotor(new RotorShape(3, 2 * Math.cos(0.1), 80, 0.1, 0, bent));
    assertArrayEquals(
        SyntheticRotor.threeBlades(0.1, 0.1).loads(WIND, SPEED, 0, 0).hub().toArray(),
        rotor.loads(WIND, SPEED, 0, 0).hub().toArray(),
        1);
  }

  @Test
  void tiltIsYawAboutAnotherAxisAndPressesDown() {
    RotorLoads tilted = SyntheticRotor.threeBlades(0.1, 0.05).loads(WIND, SPEED, 0, 0);
    RotorLoads yawed = SyntheticRotor.threeBlades(0, 0.05).loads(WIND, SPEED, 0, 0.1);
    assertEquals(1, tilted.thrust() / yawed.thrust(), 1e-4);
    assertEquals(1, tilted.power() / yawed.power(), 1e-4);
    assertEquals(-Math.sin(0.1), tilted.hub().force().z() / tilted.thrust(), 0.01);
    assertEquals(Math.sin(0.1), yawed.hub().force().y() / yawed.thrust(), 0.01);
  }

  @Test
  void anyStateSolvesAndNoneBeatsBetz() {
    Random random = new Random(1);
    Rotor rotor = SyntheticRotor.threeBlades(0.1, 0.05);
    for (int trial = 0; trial < 300; trial++) {
      double speed = Math.pow(10, random.nextDouble(-3, 1));
      double yaw = trial % 2 == 0 ? 0 : random.nextDouble(-Math.PI, Math.PI);
      double pitch = trial % 3 == 0 ? random.nextDouble(-3, 3) : random.nextDouble(-0.2, 0.5);
      assertTrue(rotor.loads(WIND, speed, pitch, yaw).power() < 16.0 / 27 * PRESSURE * DISC * 10);
    }
  }

  @Test
  void polarsBlendOnTheRowsOfBoth() {
    Polar one = Polar.of(new double[] {-1, 0, 1}, new double[] {0, 2, 0}, new double[] {1, 1, 1});
    Polar other =
        Polar.of(new double[] {-2, 0.5, 2}, new double[] {0, 5, 2}, new double[] {3, 3, 3});
    Polar blend = one.blend(other, 0.25);
    assertEquals(0.75 * 2 + 0.25 * 4, blend.lift(0), 1e-12);
    assertEquals(0.75 * 1 + 0.25 * 5, blend.lift(0.5 + 2 * Math.PI), 1e-12);
    assertEquals(1.5, blend.drag(0.2), 1e-12);
    assertFalse(blend.covers(1.5));
  }

  @Test
  void anAngleThatThePolarLacksIsNoAnswer() {
    Polar attached =
        Polar.of(new double[] {-0.2, 0.2}, new double[] {-0.8, 1.6}, new double[] {0.01, 0.01});
    Rotor rotor =
        new Rotor(new RotorShape(3, 2, 80, 0, 0, SyntheticRotor.optimumBlade(3, attached)));
    assertTrue(rotor.loads(WIND, SPEED, 0, 0).power() > 0);
    assertThrows(NoSolutionException.class, () -> rotor.parked(WIND, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> rotor.loads(WIND, Double.NaN, 0, 0));
  }

  private static Rotor rods(double cone) {
    Polar round = Polar.of(new double[] {0}, new double[] {0}, new double[] {1.2});
    List<BladeStation> rod =
        List.of(new BladeStation(0, 2, 0, 0, round), new BladeStation(48, 2, 0, 0, round));
    return new Rotor(new RotorShape(3, 2, 80, 0, cone, rod));
  }
}
