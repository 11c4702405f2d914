package org.keelwind.physics.aero;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.Polar;
import org.keelwind.physics.rotor.ReferenceTurbine;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.RotorShape;
import org.keelwind.physics.rotor.SyntheticRotor;
import org.keelwind.physics.rotor.Wind;
import org.keelwind.physics.wind.Profile;
import org.keelwind.physics.wind.TurbulentWind;
import org.keelwind.physics.wind.UniformTable;
import org.keelwind.testing.Shared;

/** The rotor on a prescribed motion, against closed forms, the steady solver and OpenFAST. */
class TurbineAirTest {
  private static final AirOptions STEADY = new AirOptions(false, false, false, true);
  private static final Rotor PLANE = SyntheticRotor.threeBlades(0, 0);
  private static final BladedRotor QUICK = new BladedRotor(PLANE.shape(), STEADY);
  private static final BladedRotor FULL = new BladedRotor(PLANE.shape(), AirOptions.ALL);

  @ParameterizedTest
  @ValueSource(strings = {"nrel5mw", "iea15mw"})
  void thrustAndPowerAreOpenFasts(String name) {
    var options = new AirOptions(false, false, true, name.equals("iea15mw"));
    var rotor = new BladedRotor(ReferenceTurbine.named(name).rotor().shape(), options);
    var rows = Shared.rows("reference/expected/rotor/" + name + "_steady_openfast.csv");
    double peak = rows.stream().mapToDouble(row -> number(row, "aero_thrust_kN")).max().orElse(0);
    for (Map<String, String> row : rows) {
      var rig =
          new Rig(
              rotor,
              number(row, "wind_m_per_s"),
              number(row, "rotor_rpm") * Math.PI / 30,
              Math.toRadians(number(row, "pitch_deg")));
      assertEquals(
          number(row, "aero_thrust_kN"), rig.mean("RtAeroFxh") / 1e3, 0.02 * peak, row.toString());
      assertEquals(
          1, rig.mean("RtAeroPwr") / 1e3 / number(row, "aero_power_kW"), 0.03, row.toString());
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** 193 stations become 18 nodes. From stall through high induction to negative thrust. */
  @Test
  void agreesWithTheSteadySolverOnAFinelyDrawnBlade() {
    Rotor steady = SyntheticRotor.threeBlades(0.1, 0.06);
    var rotor = new BladedRotor(steady.shape(), STEADY);
    RotorLoads design = steady.loads(new Wind(10, Rig.DENSITY, 0.14), 1.6, 0, 0);
    for (double[] point : new double[][] {{1.6, 0}, {0.8, 0}, {2.6, 0}, {1.6, 0.1}, {1.6, 0.25}}) {
      RotorLoads expected = steady.loads(new Wind(10, Rig.DENSITY, 0.14), point[0], point[1], 0);
      var rig = new Rig(rotor, Rig.NOTHING, Rig.steady(rotor, 10, 0.14));
      rig.speed = point[0];
      rig.pitch = point[1];
      String what = Arrays.toString(point);
      assertEquals(expected.thrust(), rig.mean("RtAeroFxh"), 0.01 * design.thrust(), what);
      assertEquals(expected.torque(), rig.mean("RtAeroMxh"), 0.015 * design.torque(), what);
    }
  }

  @Test
  void parkedAtAnyYawItAgreesWithTheSteadySolver() {
    var rig = new Rig(FULL, 40, 0, Math.PI / 2);
    double side = PLANE.parked(new Wind(40, Rig.DENSITY, 0), Math.PI / 2, 1.5).hub().force().x();
    for (int degrees = 0; degrees < 360; degrees += 15) {
      rig.yaw = Math.toRadians(degrees);
      Vec3 mean = Vec3.ZERO;
      for (int i = 0; i < 8; i++) {
        rig.azimuth = 2 * Math.PI * i / 24;
        mean = mean.plus(Rig.sum(rig.settle().forces.blade).times(1.0 / 8));
      }
      Vec3 expected = PLANE.parked(new Wind(40, Rig.DENSITY, 0), rig.pitch, rig.yaw).hub().force();
      assertEquals(0, mean.minus(expected).length(), 0.02 * side, degrees + "°");
    }
  }

  @Test
  void movingUpwindIsTheSameAsMoreWind() {
    var moving = new Rig(FULL, 8, 1.6, 0);
    moving.velocity = Vec3.X.times(-2);
    double expected = new Rig(FULL, 10, 1.6, 0).start().thrust();
    assertEquals(expected, moving.start().step(0.05).thrust(), 1e-6 * expected);
    assertEquals(8, moving.read("RtTSR"), 1e-9);
    assertEquals(8, moving.read("Wind1VelX"), 1e-9);
  }

  /** Blades without twist or camber meet a wind from behind as they do one from ahead. */
  @Test
  void aWindFromBehindMirrorsOneFromAhead() {
    double[] angles = {-Math.PI, -0.3, -0.2, 0.2, 0.3, Math.PI};
    double[] drag = {1, 0.1, 0.01, 0.01, 0.1, 1};
    BladedRotor rotor = plank(Polar.of(angles, new double[] {0, -1, -1.2, 1.2, 1, 0}, drag));
    var behind = new Rig(rotor, 8, 1.5, 0);
    behind.yaw = Math.PI;
    double ahead = new Rig(rotor, 8, 1.5, 0).settle().thrust();
    assertEquals(-ahead, behind.settle().thrust(), 1e-6 * ahead);
  }

  /** The warm start against a search from nothing, on a random walk through every state. */
  @Test
  void theInductionKeepsUpFromStartUpToTheBrakeState() {
    var random = new Random(6);
    var rig = new Rig(QUICK, 8, 0, 0).start();
    var fresh = new Rig(QUICK, 8, 0, 0);
    double design = new Rig(QUICK, 8, 1.3, 0).settle().thrust();
    for (int leg = 0; leg < 40; leg++) {
      double speed = (2 * random.nextDouble() - rig.speed) / 60;
      double pitch = (1.7 * Math.pow(random.nextDouble(), 3) - 0.1 - rig.pitch) / 60;
      double surge = (20 * random.nextDouble() - 8 - rig.velocity.x()) / 60;
      for (int i = 0; i < 60; i++) {
        rig.speed += speed;
        rig.pitch += pitch;
        rig.velocity = rig.velocity.plus(Vec3.X.times(surge));
        rig.step(0.05);
      }
      fresh.speed = rig.speed;
      fresh.pitch = rig.pitch;
      fresh.velocity = rig.velocity;
      double expected = fresh.settle().thrust();
      assertEquals(expected, rig.thrust(), 0.01 * (design + Math.abs(expected)), "leg " + leg);
    }
  }

  @Test
  void aPitchStepOvershootsAndDecaysAtOyesRate() {
    var rotor = new BladedRotor(PLANE.shape(), new AirOptions(true, false, false, true));
    var rig = new Rig(rotor, 10, 1.6, 0).start();
    double before = rig.thrust();
    rig.pitch = 0.01;
    double after = new Rig(QUICK, 10, 1.6, 0.01).settle().thrust();
    double[] excess = new double[801];
    for (int i = 1; i < excess.length; i++) {
      excess[i] = (rig.step(0.05).thrust() - after) / (after - before);
    }
    assertTrue(excess[1] > 0.3, "overshoot " + excess[1]);
    double lag = 1.1 * 50 / ((1 - 1.3 / 3) * 10); // Betz's induction
    assertEquals(lag, 20 / Math.log(excess[400] / excess[800]), 0.1 * lag);
  }

  @Test
  void aSkewedWakeTurnsTheRotorIntoTheWind() {
    var skewed = new BladedRotor(PLANE.shape(), new AirOptions(false, false, true, true));
    for (double yaw : new double[] {-0.4, 0.4}) {
      double restoring = yawMoment(skewed, yaw) - yawMoment(QUICK, yaw);
      assertTrue(restoring * yaw < -1e5, "moment " + restoring);
    }
  }

  private static double yawMoment(BladedRotor rotor, double yaw) {
    var rig = new Rig(rotor, 10, 1.6, 0);
    rig.yaw = yaw;
    assertEquals(Math.toDegrees(0.4), rig.settle().read("RtSkew"), 1e-4);
    return rig.read("RtAeroMzh");
  }

  @Test
  void halvingTheStepKeepsTheThrustsStatisticsInTurbulence() {
    var wind = new TurbulentWind(Rig.disc(FULL), new Profile(10, 0.1, 0.14, 0.1), 1.8, 600, 3);
    double[][] found = new double[2][];
    for (int run = 0; run < 2; run++) {
      var rig = new Rig(FULL, Rig.tower(1, 1, true), wind);
      rig.speed = 1.5;
      rig.start();
      double[] thrusts = new double[1200 << run];
      Arrays.setAll(thrusts, i -> Rig.sum(rig.step(60.0 / thrusts.length).forces.blade).x());
      double mean = Arrays.stream(thrusts).average().orElseThrow();
      double variance = Arrays.stream(thrusts).map(t -> (t - mean) * (t - mean)).sum();
      found[run] = new double[] {mean, Math.sqrt(variance / thrusts.length)};
    }
    assertEquals(1, found[0][0] / found[1][0], 0.002);
    assertEquals(1, found[0][1] / found[1][1], 0.01);
  }

  @Test
  void theSectionsMomentIsNoseUpAboutTheTangent() {
    double[] angle = {0};
    var rig = new Rig(plank(drag().withMoment(angle, new double[] {-0.1})), 10, 0, 0).settle();
    double expected = -0.1 * Rig.DENSITY / 2 * 100 * 2 * 2 * 48;
    assertEquals(expected, Arrays.stream(rig.forces.bladeMoment).sum() / 3, 1e-6);
  }

  /** A blade of drag alone, held in line with the tower, gauges the wind there. */
  @Test
  void theTowerSlowsTheWindAheadAndShadesItBehind() {
    assertEquals(1 - 4.0 / 64, windAtBlade(Rig.tower(0, 0, true), 8), 1e-9);
    assertEquals(1 - 0.6 / 2, windAtBlade(Rig.tower(0, 0.6, false), -8), 1e-9);
    assertEquals(1, windAtBlade(Rig.tower(0, 0.6, false), 8), 1e-9);
  }

  private static double windAtBlade(Obstacles tower, double overhang) {
    BladedRotor rotor = plank(drag());
    var rig = new Rig(rotor, tower, Rig.steady(rotor, 10, 0));
    rig.overhang = overhang;
    double above = Rig.at(rig.settle().forces.blade, 9).x();
    rig.azimuth = Math.PI;
    return Math.sqrt(Rig.at(rig.settle().forces.blade, 9).x() / above);
  }

  @Test
  void dragOnTowerAndNacelleIsTheIntegralOfThePressure() {
    var obstacles = new Obstacles(Rig.NOTHING.diameter(), 0.7, 0, false, 30, 100);
    var rig = new Rig(FULL, obstacles, Rig.steady(FULL, 30, 0.2));
    rig.yaw = 2;
    double pressure = Rig.DENSITY / 2 * 900;
    double integral = 80 / 1.4 * (Math.pow(78.0 / 80, 1.4) - Math.pow(10.0 / 80, 1.4));
    assertEquals(1, Rig.sum(rig.settle().forces.tower).x() / (pressure * 2.8 * integral), 1e-3);
    assertEquals(pressure * (-30 * Math.cos(2) + 100 * Math.sin(2)), rig.forces.nacelle[0], 0.1);
  }

  @Test
  void stillAirLoadsNothingAndSettlingForgetsThePast() {
    assertEquals(0, new Rig(FULL, 0, 0, 0).start().step(0.05).thrust());
    var table = new UniformTable(List.of(new double[] {0, 8}, new double[] {1, 14}));
    var rig = new Rig(FULL, Rig.NOTHING, table.wind(Rig.disc(FULL), 0));
    rig.speed = 1.4;
    double first = rig.start().thrust();
    assertTrue(rig.step(0.5).step(0.5).thrust() > 1.2 * first);
    assertEquals(first, rig.settle().thrust(), 1e-6 * first);
  }

  @Test
  void anAngleThatThePolarLacksOrAMotionThatIsNotFiniteStopsTheRun() {
    double[] few = {-0.3, 0.3};
    var parked = new Rig(plank(Polar.of(few, few, new double[2])), 10, 0, 0);
    String message = assertThrows(DivergedException.class, parked::settle).getMessage();
    assertTrue(message.contains("lacks an angle of attack of 90°"), message);
    var lost = new Rig(FULL, 10, 1.6, 0).start();
    lost.pitch = Double.NaN;
    assertThrows(DivergedException.class, () -> lost.step(0.05));
  }

  private static Polar drag() {
    return Polar.of(new double[] {0}, new double[] {0}, new double[] {1});
  }

  /** Blades 48 m by 2 m, untwisted. */
  private static BladedRotor plank(Polar polar) {
    var stations =
        List.of(new BladeStation(0, 2, 0, 0, polar), new BladeStation(48, 2, 0, 0, polar));
    return new BladedRotor(new RotorShape(3, 2, 80, 0, 0, stations), AirOptions.ALL);
  }
}
