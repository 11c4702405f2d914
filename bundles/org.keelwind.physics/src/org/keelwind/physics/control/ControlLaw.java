package org.keelwind.physics.control;

import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Sensors;

/** Sets pitch and torque while the turbine produces. It is built for one run and one time step. */
public interface ControlLaw {
  /** Takes over from what the actuators do now, at time 0 or at the end of a start. */
  void start(Sensors sensors, Actuation actuation);

  /** From the measurements and the actuation at one time, sets the demand for one step later. */
  void advance(Sensors sensors, Actuation actuation, Demand demand);
}
