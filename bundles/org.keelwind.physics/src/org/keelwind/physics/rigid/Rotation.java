package org.keelwind.physics.rigid;

/** A rotation, held as the global directions of the body's three axes. */
public record Rotation(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis) {
  public static final Rotation NONE = new Rotation(Vec3.X, Vec3.Y, Vec3.Z);

  /** Roll about x, then pitch about y, then yaw about z, all about fixed axes, in radians. */
  public static Rotation of(double roll, double pitch, double yaw) {
    return about(Vec3.Z.times(yaw))
        .after(about(Vec3.Y.times(pitch)))
        .after(about(Vec3.X.times(roll)));
  }

  /** A right-handed turn about the vector, by its length in radians (Rodrigues' formula). */
  public static Rotation about(Vec3 turn) {
    double angle = turn.length();
    if (angle == 0) {
      return NONE;
    }
    Vec3 axis = turn.times(1 / angle);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Rotation(
        turned(Vec3.X, axis, cos, sin),
        turned(Vec3.Y, axis, cos, sin),
        turned(Vec3.Z, axis, cos, sin));
  }

  private static Vec3 turned(Vec3 vector, Vec3 axis, double cos, double sin) {
    return vector
        .times(cos)
        .plus(axis.cross(vector).times(sin))
        .plus(axis.times(axis.dot(vector) * (1 - cos)));
  }

  /** A body vector in global axes. */
  public Vec3 apply(Vec3 body) {
    return new Vec3(
        xAxis.x() * body.x() + yAxis.x() * body.y() + zAxis.x() * body.z(),
        xAxis.y() * body.x() + yAxis.y() * body.y() + zAxis.y() * body.z(),
        xAxis.z() * body.x() + yAxis.z() * body.y() + zAxis.z() * body.z());
  }

  /** A global vector in body axes. */
  public Vec3 applyInverse(Vec3 global) {
    return new Vec3(xAxis.dot(global), yAxis.dot(global), zAxis.dot(global));
  }

  /** The rotation that does {@code first} and then this one. */
  public Rotation after(Rotation first) {
    return new Rotation(apply(first.xAxis), apply(first.yAxis), apply(first.zAxis));
  }

  public double roll() {
    return Math.atan2(yAxis.z(), zAxis.z());
  }

  public double pitch() {
    return Math.atan2(-xAxis.z(), xAxis.horizontalLength());
  }

  public double yaw() {
    return Math.atan2(xAxis.y(), xAxis.x());
  }

  /** The angle between the body's z axis and the vertical, 0 to π. */
  public double tilt() {
    return Math.atan2(zAxis.horizontalLength(), zAxis.z());
  }
}
