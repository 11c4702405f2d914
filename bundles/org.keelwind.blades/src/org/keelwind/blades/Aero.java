package org.keelwind.blades;

import org.keelwind.api.SteadyRotor.Loads;

/** The air's load on a rotor, rigid or not. */
@FunctionalInterface
public interface Aero {
  /** From the wind at the hub in m/s, the rotor speed in rad/s and the pitch in radians. */
  Loads at(double wind, double speed, double pitch);
}
