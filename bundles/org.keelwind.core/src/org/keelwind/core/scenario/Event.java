package org.keelwind.core.scenario;

/** Something that happens in a run. At time 0 it has happened long before. */
public sealed interface Event {
  double time();

  /** A line parts at its upper end. Lines count from 1, in the order of the mooring. */
  record LineBreak(double time, int line) implements Event {}

  /** The compartment with this id is open to the sea. */
  record Flooding(double time, String compartment) implements Event {}

  /** A command or a fault of the turbine; the kind says what the value is. */
  record OfTurbine(double time, Kind kind, double value) implements Event {}

  /** What can happen to the turbine. */
  enum Kind {
    START,
    STOP,
    EMERGENCY_STOP,
    GRID_LOSS,
    /** No generator torque for the value, in s, after which production goes on. */
    VOLTAGE_DIP,
    /** Blade 1 stays at its pitch. */
    PITCH_STUCK,
    /** Blade 1 runs to the value, in radians, and stays there. */
    PITCH_RUNAWAY,
    /** All blades run to fine pitch, until the protection stops the turbine. */
    COLLECTIVE_RUNAWAY,
    /** Blade 1 is off its command by the value, in radians. */
    PITCH_ERROR,
    /** The nacelle turns at its full rate, in the sense of the value's sign. */
    YAW_RUNAWAY,
    /** The trips on the floater's motion and on the sea state no longer act. */
    PROTECTION_OFF
  }
}
