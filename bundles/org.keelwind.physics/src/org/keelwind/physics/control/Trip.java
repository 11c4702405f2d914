package org.keelwind.physics.control;

/** Why the turbine stopped itself. The order is that of the codes in the channel CtrlTrip. */
public enum Trip {
  NONE(Mode.PRODUCING),
  OVERSPEED(Mode.EMERGENCY_STOP),
  ACCELERATION(Mode.EMERGENCY_STOP),
  PITCH_DEVIATION(Mode.FAST_STOP),
  GRID_LOSS(Mode.FAST_STOP),
  YAW_ERROR(Mode.STOPPING),
  TILT(Mode.STOPPING),
  OFFSET(Mode.STOPPING),
  FLOODING(Mode.STOPPING),
  TENDON_LOSS(Mode.STOPPING);

  private final Mode stop;

  Trip(Mode stop) {
    this.stop = stop;
  }

  Mode stop() {
    return stop;
  }
}
