package org.keelwind.blades.fatigue;

/**
 * A floater's regular motion, in m and radians; pitch and surge are positive downwind.
 *
 * @param frequency in rad/s
 * @param hubArm of the hub above the pivot
 */
record Sway(double amplitude, double mean, double surge, double frequency, double hubArm) {
  /** The same without the motion. */
  Sway stilled() {
    return new Sway(0, mean, 0, frequency, hubArm);
  }

  double pitch(double time) {
    return mean + amplitude * Math.sin(frequency * time);
  }

  /** Downwind, of a point this far above the hub. */
  double speed(double time, double aboveHub) {
    return (amplitude * (hubArm + aboveHub) + surge) * frequency * Math.cos(frequency * time);
  }

  /**
   * The inertia load (3-55) of the offshore blade study on a unit mass, downwind: from the
   * floater's acceleration, and Coriolis's from the blade's turning while the floater pitches.
   *
   * @param azimuth from straight up
   */
  double inertia(double time, double radius, double azimuth, double rotorSpeed) {
    double reach = amplitude * (hubArm + radius * Math.cos(azimuth)) + surge;
    return frequency * frequency * Math.sin(frequency * time) * reach
        + 2
            * amplitude
            * frequency
            * Math.cos(frequency * time)
            * rotorSpeed
            * radius
            * Math.sin(azimuth);
  }
}
