package org.keelwind.physics.control;

/** A command, a fault or an alarm. At time 0 it has happened long before. */
public record Incident(double time, Kind kind, double value) {
  /** What happens. A fault of one blade strikes the first. */
  public enum Kind {
    START,
    STOP,
    EMERGENCY_STOP,
    GRID_LOSS,
    /** No torque for the value, in s. */
    VOLTAGE_DIP,
    PITCH_STUCK,
    /** To the value. */
    PITCH_RUNAWAY,
    COLLECTIVE_RUNAWAY,
    /** By the value. */
    PITCH_ERROR,
    /** In the sense of the value. */
    YAW_RUNAWAY,
    /** Ends the trips on acceleration, tilt and offset. */
    PROTECTION_OFF,
    FLOODING_ALARM,
    TENDON_ALARM
  }
}
