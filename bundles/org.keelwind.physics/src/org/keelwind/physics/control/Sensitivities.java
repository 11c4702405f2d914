package org.keelwind.physics.control;

import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.Wind;

/** The slopes of a rotor's steady torque and thrust about an operating point. */
public record Sensitivities(OperatingPoint point, Slopes torque, Slopes thrust) {
  private static final double SHARE = 0.02;
  private static final double PITCH_STEP = Math.toRadians(0.5);

  /** By wind speed, rotor speed and pitch. */
  public record Slopes(double wind, double speed, double pitch) {}

  /** By central differences, wide enough to pass over the corners of the polars. */
  public static Sensitivities of(Rotor rotor, double density, OperatingPoint point) {
    double[] steps = {SHARE * point.windSpeed(), SHARE * point.rotorSpeed(), PITCH_STEP};
    double[] torque = new double[steps.length];
    double[] thrust = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] at = {point.windSpeed(), point.rotorSpeed(), point.pitch()};
        at[i] += sign * steps[i];
        RotorLoads loads = rotor.loads(new Wind(at[0], density, 0), at[1], at[2], 0);
        torque[i] += sign * loads.torque() / (2 * steps[i]);
        thrust[i] += sign * loads.thrust() / (2 * steps[i]);
      }
    }
    return new Sensitivities(
        point,
        new Slopes(torque[0], torque[1], torque[2]),
        new Slopes(thrust[0], thrust[1], thrust[2]));
  }
}
