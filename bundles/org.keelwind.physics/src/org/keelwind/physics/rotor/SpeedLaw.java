package org.keelwind.physics.rotor;

/**
 * How the controller sets the rotor's speed below rated power, between its least and rated speed.
 */
public sealed interface SpeedLaw {
  /** Holds the ratio of tip speed to wind speed. */
  record TipSpeedRatio(double ratio) implements SpeedLaw {
    /** Refuses a ratio that is not above 0. */
    public TipSpeedRatio {
      Controller.requirePositive("tip-speed ratio", ratio);
    }
  }

  /**
   * Holds the torque at k ω², both on the rotor's side of any gearbox; k in N·m·s².
   *
   * @param rampEnd below this speed, in rad/s, torque falls in a line to 0 at the least speed
   */
  record TorqueConstant(double k, double rampEnd) implements SpeedLaw {
    /** With no ramp. */
    public TorqueConstant(double k) {
      this(k, 0);
    }

    /** Refuses a constant that is not above 0. */
    public TorqueConstant {
      Controller.requirePositive("torque constant", k);
    }
  }

  /** Holds the tip-speed ratio that gives most power at fine pitch. */
  record BestPower() implements SpeedLaw {}
}
