package org.keelwind.physics.sea;

import org.keelwind.physics.statistics.Search;

/**
 * Conversions of the wind over the sea, and its turbulence (6.4.3). Heights in m, speeds in m/s.
 */
public final class MarineWind {
  /** Charnock's constant on the open sea. */
  public static final double OPEN_SEA = 0.011;

  public static final double NEAR_SHORE = 0.034;

  /** The 90 % quantile of the standard normal distribution, as (8) rounds it. */
  public static final double QUANTILE = 1.28;

  /** The speed at which a turbulence intensity is stated. */
  public static final double REFERENCE_SPEED = 15;

  private static final double KARMAN = 0.4;
  private static final double SCATTER_SPEED = 4;
  private static final double TEN_MINUTES = 600;
  private static final double HOUR = 3600;

  private MarineWind() {}

  /** The ratio of the speeds at two heights by the power law (6). */
  public static double heightFactor(double from, double to, double exponent) {
    return Math.pow(to / from, exponent);
  }

  /**
   * An extreme wind of an averaging time in s over the 10-minute one: Table 1, and between its
   * entries linear in the logarithm. Shorter times count as 10 minutes, which is on the safe side.
   */
  public static double averagingFactor(double time) {
    return time <= HOUR
        ? 1 - 0.05 * Math.log(Math.max(1, time / TEN_MINUTES)) / Math.log(HOUR / TEN_MINUTES)
        : 0.95 - 0.05 * Math.log(time / HOUR) / Math.log(3);
  }

  /** The roughness length that solves (7). */
  public static double roughness(double speed, double height, double charnock, double gravity) {
    double scale = charnock / gravity * Math.pow(KARMAN * speed, 2);
    double log =
        Search.root(
            "the roughness of the sea",
            x -> Math.log(height / scale) + 2 * Math.log(x) - x,
            2,
            100);
    return height * Math.exp(-log);
  }

  /** The mean standard deviation of the wind: the first term of (8). */
  public static double meanDeviation(double speed, double height, double charnock, double gravity) {
    return speed / Math.log(height / roughness(speed, height, charnock, gravity));
  }

  /** The 90 % quantile of the standard deviation (8), from its mean and the intensity at 15 m/s. */
  public static double representativeDeviation(double mean, double intensity) {
    return mean + QUANTILE * SCATTER_SPEED * intensity;
  }
}
