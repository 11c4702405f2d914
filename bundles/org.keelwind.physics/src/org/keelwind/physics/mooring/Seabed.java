package org.keelwind.physics.mooring;

import org.keelwind.physics.rigid.Vec3;

/**
 * A plane seabed.
 *
 * @param depth at the origin, in m, positive
 * @param slopeX how much the seabed rises for each m along x
 * @param slopeY how much the seabed rises for each m along y
 */
public record Seabed(double depth, double slopeX, double slopeY) {
  public Seabed {
    if (!(depth > 0) || !Double.isFinite(depth + slopeX + slopeY)) {
      throw new IllegalArgumentException("The seabed needs a positive depth and a finite slope");
    }
  }

  public static Seabed level(double depth) {
    return new Seabed(depth, 0, 0);
  }

  /** The point at a height over the seabed. */
  public Vec3 pointAbove(double x, double y, double clearance) {
    return new Vec3(x, y, slopeX * x + slopeY * y - depth + clearance);
  }

  /** The height of a point over the seabed straight below it. */
  public double clearance(Vec3 point) {
    return point.z() - (slopeAlong(point) - depth);
  }

  /** The unit normal, pointing into the water. */
  public Vec3 normal() {
    return new Vec3(-slopeX, -slopeY, 1).unit();
  }

  /** How much the seabed rises over the horizontal part of a vector. */
  double slopeAlong(Vec3 direction) {
    return slopeX * direction.x() + slopeY * direction.y();
  }
}
