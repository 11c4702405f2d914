package org.keelwind.physics.rigid;

/** A point or vector in three dimensions. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** The horizontal unit vector at an angle, in radians, from x towards y. */
  public static Vec3 heading(double angle) {
    return new Vec3(Math.cos(angle), Math.sin(angle), 0);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The length of the part in the x-y plane. */
  public double horizontalLength() {
    return Math.sqrt(x * x + y * y);
  }

  /** The same direction at length 1; not finite for the zero vector. */
  public Vec3 unit() {
    return times(1 / length());
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }
}
