package org.keelwind.physics.control;

import java.util.stream.Stream;

/**
 * Where the protection stops the turbine (IEC 61400-3-2, 8); infinite for never.
 *
 * @param yawTime the time constant over which the yaw error is averaged
 * @param delay from a trip until the stop begins
 */
public record TripLimits(
    double rotorSpeed,
    double acceleration,
    double pitchDeviation,
    double yawError,
    double yawTime,
    double tilt,
    double offset,
    double delay) {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  public static final TripLimits NONE =
      new TripLimits(NEVER, NEVER, NEVER, NEVER, 1, NEVER, NEVER, 0);

  public boolean canTrip() {
    return Stream.of(rotorSpeed, acceleration, pitchDeviation, yawError, tilt, offset)
        .anyMatch(Double::isFinite);
  }
}
