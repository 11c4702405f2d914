package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Vec3;

/**
 * The part of a solid below a level, in global axes: water that a hull displaces, or liquid in a
 * tank.
 *
 * @param volume in m³
 * @param centre the centroid of that volume; with no volume, the waterplane's centroid
 */
public record Immersion(double volume, Vec3 centre, Waterplane waterplane) {
  /** The z of the level, in m. */
  public double level() {
    return waterplane.centroid().z();
  }

  public Immersion shifted(Vec3 shift) {
    return new Immersion(volume, centre.plus(shift), waterplane.shifted(shift));
  }
}
