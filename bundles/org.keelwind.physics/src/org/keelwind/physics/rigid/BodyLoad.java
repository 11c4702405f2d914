package org.keelwind.physics.rigid;

/** A static load that depends on where the body is: weight, buoyancy, lines, wind. */
@FunctionalInterface
public interface BodyLoad {
  /**
   * The load at a pose.
   *
   * @throws NoSolutionException if it cannot be found there
   */
  LoadState at(Pose pose);

  /** A force of fixed size and direction on a point of the body, such as its weight. */
  static BodyLoad pointForce(Vec3 bodyPoint, Vec3 force) {
    return pose -> LoadState.ofPointForce(pose.rotation().apply(bodyPoint), force);
  }
}
