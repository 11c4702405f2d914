package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Vec3;

/**
 * Where a level cuts a solid, in global axes. Second moments are about the centroid, in m⁴.
 *
 * @param area in m²
 * @param centroid its z is the level; with no area it lies above or below the body origin
 * @param xx the integral of x², which resists pitch
 * @param yy the integral of y², which resists roll
 * @param xy the integral of x y
 */
public record Waterplane(double area, Vec3 centroid, double xx, double yy, double xy) {
  /** The second moment about the horizontal axis through the centroid at an angle from x to y. */
  public double secondMomentAbout(double heading) {
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    return yy * cos * cos + xx * sin * sin - 2 * xy * sin * cos;
  }

  /** The least second moment about any horizontal axis. */
  public double leastSecondMoment() {
    return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  }

  Waterplane shifted(Vec3 shift) {
    return new Waterplane(area, centroid.plus(shift), xx, yy, xy);
  }
}
