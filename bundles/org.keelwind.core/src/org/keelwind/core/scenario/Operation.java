package org.keelwind.core.scenario;

/**
 * How the turbine stands at the start.
 *
 * @param yawError of the mean wind's heading at the start from the nacelle's, anticlockwise
 * @param azimuth of blade 1, from straight up
 */
public record Operation(State state, double yawError, double azimuth) {
  /** What the rotor does. */
  public enum State {
    /** Held, at zero pitch, with no control. */
    LOCKED,
    PRODUCING,
    /** Feathered and free to turn. */
    IDLING,
    /** Feathered and held. */
    PARKED
  }
}
