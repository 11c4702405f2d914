package org.keelwind.small.loads;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.keelwind.small.Small;
import org.keelwind.small.model.Brake;
import org.keelwind.small.model.Parking;

/** Worked by hand for the sample: Q = 200 N m, λ = 5, mB·Rcog = 3 kg m and Ve50 = 70 m/s. */
class LoadsTest {
  private final Small small = Small.sample();

  private void blade(LoadCase loadCase, double pull, double edgewise, double flapwise) {
    same(
        Load.blade(pull, edgewise, flapwise),
        new RotorLoads(small.machine()).blade(loadCase).orElseThrow());
  }

  private void shaft(LoadCase loadCase, double thrust, double torsion, double bending) {
    same(
        Load.shaft(thrust, torsion, bending),
        new RotorLoads(small.machine()).shaft(loadCase).orElseThrow());
  }

  private double tower(LoadCase loadCase) {
    return new TowerLoads(small.machine()).at(loadCase).orElseThrow().bending();
  }

  private static void same(Load expected, Load actual) {
    Small.near(expected.axial(), actual.axial());
    Small.near(expected.bending(), actual.bending());
    Small.near(expected.edgewise(), actual.edgewise());
    Small.near(expected.torsion(), actual.torsion());
  }

  @Test
  void designData() {
    Small.near(200, small.machine().torque());
    Small.near(5, small.machine().tipSpeedRatio());
    small.drive().setEfficiency(null);
    Small.near(0.621, small.machine().efficiency());
    small.drive().setDesignPower(30_000.0);
    Small.near(0.7, small.machine().efficiency());
    small.drive().setDesignSpeed(10 * Math.PI);
    Small.near(3 * 300 * 631_152_000.0 / 60, small.machine().cycles());
  }

  @Test
  void normalOperation() {
    blade(LoadCase.A, 7350, 125.527, 333.333);
    shaft(LoadCase.A, 750, 203.924, 289.24);
  }

  @Test
  void yawing() {
    blade(LoadCase.B, 0, 0, 592.667);
    shaft(LoadCase.B, 0, 0, 899.62);
    small.rotor().setBladeCount(2);
    shaft(LoadCase.B, 0, 0, 1109.62);
    small.drive().setActiveYawRate(null);
    Small.near(2.89434, small.machine().yawRate());
    small.rotor().setRadius(0.5);
    Small.near(3, small.machine().yawRate());
  }

  @Test
  void yawErrorThrustAndTopSpeed() {
    blade(LoadCase.C, 0, 0, 1176.49);
    shaft(LoadCase.D, 2405.28, 0, 0);
    blade(LoadCase.D, 0, 0, 1069.01);
    Small.near(24_052.8, tower(LoadCase.D));
    blade(LoadCase.E, 14_700, 0, 0);
    shaft(LoadCase.E, 0, 0, 117.62);
  }

  @Test
  void shortCircuitAndBraking() {
    shaft(LoadCase.F, 0, 400, 0);
    blade(LoadCase.F, 0, 162.763, 0);
    shaft(LoadCase.G, 0, 500, 0);
    blade(LoadCase.G, 0, 196.097, 0);
    small.drive().setBrake(Brake.FAST_SHAFT);
    small.drive().setGearRatio(4.0);
    shaft(LoadCase.G, 0, 2800, 0);
    small.drive().setBrake(Brake.NONE);
    small.drive().setBrakeTorque(null);
    assertTrue(new RotorLoads(small.machine()).shaft(LoadCase.G).isEmpty());
  }

  @Test
  void parked() {
    blade(LoadCase.H, 0, 0, 1350.56);
    shaft(LoadCase.H, 4051.69, 0, 0);
    Small.near(58_524.4, tower(LoadCase.H));
    small.drive().setParking(Parking.SPINNING);
    blade(LoadCase.H, 0, 0, 1200.5);
    shaft(LoadCase.H, 3673.53, 0, 0);
  }

  @Test
  void worstExposure() {
    blade(LoadCase.I, 0, 0, 918.75);
    shaft(LoadCase.I, 2756.25, 0, 0);
    Small.near(45_937.5, tower(LoadCase.I));
    small.turbine().setAnnualGustWhenExposed(true);
    Small.near(45_937.5 * 1.1025, tower(LoadCase.I));
  }

  @Test
  void erection() {
    Small.near(7848, tower(LoadCase.J));
    small.turbine().getTower().setErectionMoment(100.0);
    Small.near(7848, tower(LoadCase.J));
    small.turbine().getTower().setLiftDistance(null);
    Small.near(100, tower(LoadCase.J));
  }
}
