package org.keelwind.physics.rigid;

/**
 * A load at one pose, with its slope.
 *
 * @param stiffness minus the derivative of the wrench by the shift and turn of {@link Pose#moved}
 */
public record LoadState(Wrench wrench, Matrix6 stiffness) {
  public static final LoadState ZERO = new LoadState(Wrench.ZERO, Matrix6.ZERO);

  /** A force of fixed size and direction at the end of an arm that turns with the body. */
  public static LoadState ofPointForce(Vec3 arm, Vec3 force) {
    double[] r = arm.toArray();
    double[] f = force.toArray();
    double[] stiffness = new double[Matrix6.SIZE * Matrix6.SIZE];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        stiffness[(3 + i) * Matrix6.SIZE + 3 + j] = (i == j ? arm.dot(force) : 0) - r[i] * f[j];
      }
    }
    return new LoadState(Wrench.at(arm, force), Matrix6.ofRows(stiffness));
  }

  public LoadState plus(LoadState other) {
    return new LoadState(wrench.plus(other.wrench), stiffness.plus(other.stiffness));
  }
}
