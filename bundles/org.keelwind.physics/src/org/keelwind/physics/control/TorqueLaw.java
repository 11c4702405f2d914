package org.keelwind.physics.control;

import org.keelwind.physics.rotor.Controller;

/**
 * How the generator's torque is set.
 *
 * @param ratio of tip speed to wind speed, for {@link Reference#WIND}
 * @param constant k of k Ω², for the other references
 * @param rampEnd below this speed the curve falls in a line to 0 at the least speed; 0 for a loop
 * @param slipStart where the steep line up to full torque would give none
 * @param slipEnd where it reaches full torque; 0 for a loop that holds the rated speed instead
 * @param fullPitch this far above the least pitch, the curve gives way to full torque
 * @param referenceCorner of the filter on the tracked speed, in rad/s
 */
public record TorqueLaw(
    Controller envelope,
    Reference reference,
    double ratio,
    double constant,
    double rampEnd,
    double slipStart,
    double slipEnd,
    double fullPitch,
    boolean constantPower,
    double mostTorque,
    Gains gains,
    double referenceCorner) {
  /** What gives the speed that a loop tracks below rated power. */
  public enum Reference {
    /** Nothing: torque is a curve of speed. */
    CURVE,
    WIND,
    POWER,
    TORQUE
  }

  /** Refuses lines that run backwards. */
  public TorqueLaw {
    if (slipEnd > 0 && slipEnd <= slipStart) {
      throw new IllegalArgumentException("Expected the slip's end above its start");
    }
    if (rampEnd > 0 && rampEnd <= envelope.leastSpeed()) {
      throw new IllegalArgumentException("Expected the torque ramp's end above the least speed");
    }
  }

  public static double ratedTorque(Controller envelope) {
    return envelope.ratedPower() / (envelope.efficiency() * envelope.ratedSpeed());
  }

  /** The torque above rated wind. */
  double full(double speed) {
    double rated = ratedTorque(envelope);
    return Math.min(
        mostTorque, constantPower ? rated * envelope.ratedSpeed() / Math.max(0, speed) : rated);
  }

  /** The torque below rated wind, without the loops that may hold the least and the rated speed. */
  double curve(double speed) {
    if (speed < rampEnd) {
      double least = envelope.leastSpeed();
      return constant * rampEnd * rampEnd * Math.max(0, speed - least) / (rampEnd - least);
    }
    double torque = constant * speed * Math.max(0, speed);
    if (slipEnd > 0) {
      torque = Math.max(torque, full(slipEnd) * (speed - slipStart) / (slipEnd - slipStart));
    }
    return Math.min(torque, full(speed));
  }
}
