package org.keelwind.physics.cyclones;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.physics.sea.GeoPoint;
import org.keelwind.physics.statistics.Search;

/**
 * Turns the fixes of a track into Holland fields and winds at a site.
 *
 * @param ambient the pressure outside the storm, in Pa
 * @param surfaceRatio the 10-minute wind at 10 m over the gradient wind
 */
public record WindField(double ambient, double surfaceRatio) {
  private static final double LEAST_PEAKEDNESS = 1;
  private static final double LARGEST_PEAKEDNESS = 2.5;
  private static final double LEAST_RADIUS = 8e3;
  private static final double LARGEST_RADIUS = 150e3;

  /** Short enough for a fast storm to move less than its least radius; in s. */
  private static final int STEP = 600;

  /** A storm that stays farther off than this, in m, brings the site no wind. */
  private static final double REACH = 500e3;

  /**
   * B is such that the highest wind is the analysed one, and the radius such that the wind at the
   * strongest isotach is that isotach's. Without wind B is 1, which is Schloemer's model.
   */
  public Holland of(Fix fix) {
    double deficit = Math.max(1, ambient - fix.pressure());
    double implied =
        Holland.AIR_DENSITY * Math.E * Math.pow(fix.maxWind() / surfaceRatio, 2) / deficit;
    double peakedness =
        Double.isNaN(implied)
            ? LEAST_PEAKEDNESS
            : Math.max(LEAST_PEAKEDNESS, Math.min(LARGEST_PEAKEDNESS, implied));
    double latitude = fix.centre().latitude();
    DoubleFunction<Holland> sized = radius -> new Holland(deficit, radius, peakedness, latitude);
    for (Fix.Isotach isotach : fix.isotachs()) {
      DoubleUnaryOperator surplus =
          radius ->
              surfaceRatio * sized.apply(radius).gradientWind(isotach.radius(), 0)
                  - isotach.speed();
      double largest = Math.min(LARGEST_RADIUS, isotach.radius());
      if (largest > LEAST_RADIUS
          && surplus.applyAsDouble(LEAST_RADIUS) < 0
          && surplus.applyAsDouble(largest) > 0) {
        return sized.apply(
            Search.root("the radius of highest wind", surplus, LEAST_RADIUS, largest));
      }
    }
    return sized.apply(usualRadius(deficit, latitude));
  }

  /** The regression of Vickery and Wadhera (2008), in hPa, degrees and km; unverified. */
  private static double usualRadius(double deficit, double latitude) {
    double log =
        3.015 - 6.291e-5 * Math.pow(deficit / 100, 2) + 0.0337 * Math.abs(Math.toDegrees(latitude));
    return Math.max(LEAST_RADIUS, Math.min(LARGEST_RADIUS, 1e3 * Math.exp(log)));
  }

  /** The highest 10-minute wind at 10 m that a track, in order of time, brings to a site. */
  public double peakAt(GeoPoint site, List<Fix> track) {
    double peak = 0;
    for (int i = 1; i < track.size(); i++) {
      peak = Math.max(peak, peakBetween(site, track.get(i - 1), track.get(i)));
    }
    return peak;
  }

  private double peakBetween(GeoPoint site, Fix from, Fix to) {
    double way = from.centre().distanceTo(to.centre());
    long duration = to.time() - from.time();
    if (duration <= 0 || from.centre().distanceTo(site) - way > REACH) {
      return 0;
    }
    Holland first = of(from);
    Holland last = of(to);
    double heading = from.centre().bearingTo(to.centre());
    double turning = Math.signum(from.centre().latitude());
    long steps = Math.max(1, duration / STEP);
    double peak = 0;
    for (long step = 0; step <= steps; step++) {
      double share = step / (double) steps;
      GeoPoint centre = from.centre().towards(to.centre(), share);
      double distance = centre.distanceTo(site);
      if (distance <= REACH) {
        double following = turning * way / duration * Math.sin(centre.bearingTo(site) - heading);
        peak = Math.max(peak, first.towards(last, share).gradientWind(distance, following));
      }
    }
    return surfaceRatio * peak;
  }
}
