package org.keelwind.physics.coupling;

/** What the turbine's control and protection can measure, in SI units and radians. */
public final class Sensors {
  public double time;
  public double rotorSpeed;

  /** Divided by the gear ratio. */
  public double generatorSpeed;

  /** Of blade 1, from straight up. */
  public double azimuth;

  /** Horizontal and undisturbed, at the hub. */
  public double windSpeed;

  /** Of the wind's heading from the nacelle's, anticlockwise as seen from above. */
  public double yawError;

  /** Of the tower top, in the nacelle's axes, positive downwind. */
  public double foreAftAcceleration;

  public double sideAcceleration;

  /** Of the nacelle about its side axis, positive as the tower top goes downwind. */
  public double noddingRate;

  public double noddingAcceleration;

  /** Of the floater from upright. */
  public double tilt;

  /** Of the floater from its place as drawn, in plan. */
  public double offset;

  /** Of each blade, flapwise. */
  public final double[] rootMoment;

  public Sensors(int blades) {
    rootMoment = new double[blades];
  }
}
