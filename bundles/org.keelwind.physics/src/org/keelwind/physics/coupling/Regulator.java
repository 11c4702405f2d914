package org.keelwind.physics.coupling;

/** A turbine's control, protection and actuators. It is built for one run and one time step. */
public interface Regulator extends Instrumented {
  /**
   * Overwrites the actuation with that of the steady state in a wind.
   *
   * @param windSpeed at the hub, in m/s
   * @param floaterYaw in radians, which the nacelle's yaw makes up for
   * @return the rotor's speed then, in rad/s
   */
  double settle(double windSpeed, double floaterYaw, Actuation actuation);

  /** Takes over without a bump from a state at time 0, which need not be the steady one. */
  void start(Sensors sensors, Actuation actuation);

  /** From the measurements at one time, overwrites the actuation with that of one step later. */
  void advance(Sensors sensors, Actuation actuation);
}
