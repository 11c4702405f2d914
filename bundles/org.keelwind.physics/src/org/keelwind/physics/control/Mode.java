package org.keelwind.physics.control;

/** What the turbine is doing. The order is that of the codes in the channel CtrlState. */
public enum Mode {
  LOCKED,
  PARKED,
  IDLING,
  STARTING,
  PRODUCING,
  STOPPING,
  /** At the emergency pitch rate, without the brake. */
  FAST_STOP,
  /** At that rate, with the brake and without the generator. */
  EMERGENCY_STOP;

  boolean isRunning() {
    return this == STARTING || this == PRODUCING;
  }

  boolean isStopping() {
    return compareTo(STOPPING) >= 0;
  }
}
