package org.keelwind.physics.control;

/** What a controller asks of the actuators. Each value stands until it is changed. */
public final class Demand {
  /** Of each blade. */
  public final double[] pitch;

  public double torque;

  /** Anticlockwise as seen from above. */
  public double yawRate;

  /** Asks for a normal stop. */
  public boolean stop;

  public Demand(int blades) {
    pitch = new double[blades];
  }
}
