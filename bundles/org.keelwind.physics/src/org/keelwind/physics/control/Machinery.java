package org.keelwind.physics.control;

import java.util.List;

/**
 * A turbine's actuators. A rate is infinite where nothing limits it.
 *
 * @param efficiency electrical over shaft power
 * @param brakeTorque 0 for no brake
 * @param brakeTime in which the brake reaches its full torque
 */
public record Machinery(
    int blades,
    double gearRatio,
    double efficiency,
    Pitch pitch,
    double mostTorque,
    double torqueRate,
    double brakeTorque,
    double brakeTime,
    double yawRate) {
  /**
   * The pitch drives.
   *
   * @param least the end stop
   * @param stopRate of a normal stop and of a start
   * @param response to the command; empty for at once
   */
  public record Pitch(
      double least,
      double fine,
      double feather,
      double rate,
      double stopRate,
      double emergencyRate,
      List<Filter> response) {}
}
