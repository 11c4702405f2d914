package org.keelwind.physics.coupling;

/**
 * Where the air meets the turbine at one time. Vectors are three numbers in a row, in m and m/s.
 * Node {@code i} of blade {@code b} has the index {@code b * nodesPerBlade + i}.
 */
public final class TurbineMotion {
  /** In s. */
  public double time;

  /** About the shaft, in rad/s, clockwise as seen from upwind. */
  public double rotorSpeed;

  public final double[] hubPosition = new double[3];
  public final double[] hubVelocity = new double[3];

  /** A unit vector along the shaft, from the hub to the tower. */
  public final double[] shaft = new double[3];

  /** Of each blade, towards feather, in radians. */
  public final double[] pitch;

  /** Of each blade, a unit vector along its pitch axis from root to tip. */
  public final double[] pitchAxis;

  /** Of each blade, a unit vector square to shaft and pitch axis, in the sense of rotation. */
  public final double[] forward;

  /** Of each blade node, with prebend and deflection. */
  public final double[] bladePosition;

  public final double[] bladeVelocity;

  /** At each blade node, a unit vector along the bent blade from root to tip. */
  public final double[] bladeTangent;

  public final double[] towerPosition;
  public final double[] towerVelocity;

  /** A unit vector up the unbent tower. */
  public final double[] towerAxis = new double[3];

  /** Of the nacelle's centre. */
  public final double[] nacellePosition = new double[3];

  public final double[] nacelleVelocity = new double[3];

  public TurbineMotion(int blades, int nodesPerBlade, int towerNodes) {
    pitch = new double[blades];
    pitchAxis = new double[3 * blades];
    forward = new double[3 * blades];
    bladePosition = new double[3 * blades * nodesPerBlade];
    bladeVelocity = new double[bladePosition.length];
    bladeTangent = new double[bladePosition.length];
    towerPosition = new double[3 * towerNodes];
    towerVelocity = new double[3 * towerNodes];
  }
}
