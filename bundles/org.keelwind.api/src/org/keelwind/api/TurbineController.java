package org.keelwind.api;

import org.keelwind.model.Turbine;

/**
 * A company's control of pitch, torque and yaw in production, at the extension point {@code
 * org.keelwind.api.controllers}. Keelwind still applies actuators, faults, starts, stops and
 * protection. Values are in SI units and radians; speeds and torques are as on the rotor's shaft.
 */
public interface TurbineController {
  /**
   * Takes over a turbine, at time 0 or at the end of a start. Runs call this from several threads
   * at once, so all that changes belongs in the loop.
   *
   * @param turbine to be read only; its controller's extensions can hold the company's settings
   * @param step in s, between two calls of the loop
   * @throws NotAssessedException if the turbine lacks something that the controller needs
   */
  Loop start(Turbine turbine, double step, Measurements now);

  /** The controller of one run. */
  interface Loop {
    /** From the measurements at one time, sets the demands for one step later. */
    void advance(Measurements now, Demands demands);
  }

  /** What can be measured, valid during one call. Keelwind implements it. Blades count from 0. */
  interface Measurements {
    double time();

    int blades();

    double rotorSpeed();

    /** Divided by the gear ratio. */
    double generatorSpeed();

    /** Positive as it slows the rotor. */
    double generatorTorque();

    /** Of the first blade, from straight up. */
    double azimuth();

    /** Towards feather. */
    double pitch(int blade);

    /** Flapwise. */
    double rootMoment(int blade);

    /** Horizontal and undisturbed, at the hub. */
    double windSpeed();

    /** Of the wind's heading from the nacelle's, anticlockwise as seen from above. */
    double yawError();

    /** Of the tower top, positive downwind. */
    double foreAftAcceleration();

    /** Of the tower top, positive to the left as seen from upwind. */
    double sideAcceleration();

    /** Of the nacelle, positive as the tower top goes downwind. */
    double noddingRate();

    double noddingAcceleration();

    /** Of the floater from upright. */
    double tilt();

    /** Of the floater from its place as drawn, in plan. */
    double offset();
  }

  /** What can be asked for. Each demand stands until it is changed. Keelwind implements it. */
  interface Demands {
    /** Of all blades. */
    void pitch(double angle);

    void pitch(int blade, double angle);

    void generatorTorque(double torque);

    /** Anticlockwise as seen from above. */
    void yawRate(double rate);

    /** Hands the turbine back for a normal stop. */
    void stop();
  }
}
