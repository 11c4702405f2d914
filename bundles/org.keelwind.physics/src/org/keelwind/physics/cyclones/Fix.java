package org.keelwind.physics.cyclones;

import java.util.List;
import org.keelwind.physics.sea.GeoPoint;

/**
 * One line of a best track; SI units, with winds as 10-minute means at 10 m.
 *
 * @param time in seconds since 1970
 * @param maxWind NaN where it was not analysed
 * @param isotachs the strongest first
 */
public record Fix(
    long time, GeoPoint centre, double pressure, double maxWind, List<Isotach> isotachs) {
  /** The mean radius out to which the wind reaches a speed. */
  public record Isotach(double speed, double radius) {}
}
