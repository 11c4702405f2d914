package org.keelwind.physics.coupling;

/** What the actuators do, in SI units and radians. Torques are as on the rotor's shaft. */
public final class Actuation {
  /** Of each blade, towards feather. */
  public final double[] pitch;

  /** Positive as it slows the rotor. */
  public double generatorTorque;

  /** The most that the brake's friction holds, at the generator; infinite for a lock. */
  public double brakeTorque;

  /** Of the nacelle on the tower: the shaft's heading from the unit's x, anticlockwise. */
  public double yaw;

  public Actuation(int blades) {
    pitch = new double[blades];
  }
}
