package org.keelwind.lidar;

/**
 * Ten-minute means of one beam and of the mast, in m/s and radians.
 *
 * @param los the lidar's speed along the beam
 * @param horizontal the mast's speed
 */
record Sample(double los, double horizontal, double direction, double inflow) {
  /** Equation (4): the mast's wind along a beam. */
  double reference(double elevation, double beamDirection) {
    return horizontal * Math.cos(elevation) * Math.cos(direction - beamDirection);
  }
}
