package org.keelwind.physics.rigid;

/** Where a body's origin is, in m, and how the body is turned about it. */
public record Pose(Vec3 position, Rotation rotation) {
  /** The body as drawn. */
  public static final Pose REST = new Pose(Vec3.ZERO, Rotation.NONE);

  /** From metres and radians; see {@link Rotation#of} for the order of the turns. */
  public static Pose of(
      double surge, double sway, double heave, double roll, double pitch, double yaw) {
    return new Pose(new Vec3(surge, sway, heave), Rotation.of(roll, pitch, yaw));
  }

  public Vec3 toGlobal(Vec3 bodyPoint) {
    return position.plus(rotation.apply(bodyPoint));
  }

  public Vec3 toBody(Vec3 globalPoint) {
    return rotation.applyInverse(globalPoint.minus(position));
  }

  /** This pose shifted, and turned about global axes through the displaced origin. */
  public Pose moved(Vec3 shift, Vec3 turn) {
    return new Pose(position.plus(shift), Rotation.about(turn).after(rotation));
  }
}
