package org.keelwind.physics.rotor;

import org.jspecify.annotations.Nullable;

/**
 * The settings of a variable-speed, pitch-to-feather controller.
 *
 * @param cutIn wind speed, in m/s
 * @param cutOut wind speed, in m/s
 * @param ratedPower electrical, in W
 * @param efficiency electrical over shaft power
 * @param leastSpeed of the rotor, in rad/s
 * @param ratedSpeed of the rotor, in rad/s
 * @param finePitch in radians
 * @param leastPitch radians against wind speed, for peak shaving; null for none
 */
public record Controller(
    double cutIn,
    double cutOut,
    double ratedPower,
    double efficiency,
    double leastSpeed,
    double ratedSpeed,
    SpeedLaw law,
    double finePitch,
    @Nullable Curve leastPitch) {
  /** No wind turbine runs in more, in m/s; it bounds the searches over wind speed. */
  private static final double HIGHEST_CUT_OUT = 100;

  /** Refuses what is out of range. */
  public Controller {
    requirePositive("cut-in wind speed", cutIn);
    requirePositive("rated power", ratedPower);
    requirePositive("efficiency", efficiency);
    requirePositive("rated rotor speed", ratedSpeed);
    requireWithin("cut-out wind speed", cutOut, cutIn, HIGHEST_CUT_OUT);
    requireWithin("drivetrain efficiency", efficiency, 0, 1);
    requireWithin("least rotor speed", leastSpeed, 0, ratedSpeed);
    requireWithin("fine pitch", finePitch, -Math.PI / 2, Math.PI / 2);
  }

  /** The pitch below which the blades do not go at a wind speed. */
  public double pitchFloor(double windSpeed) {
    return leastPitch == null ? finePitch : Math.max(finePitch, leastPitch.at(windSpeed));
  }

  static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("Expected the " + name + " above 0, found " + value);
    }
  }

  private static void requireWithin(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          "Expected a " + name + " from " + least + " to " + most + ", found " + value);
    }
  }
}
