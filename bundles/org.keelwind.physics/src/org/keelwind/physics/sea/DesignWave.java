package org.keelwind.physics.sea;

import org.keelwind.physics.statistics.Search;

/**
 * The largest single wave of a 3-hour sea state (6.4.4.1); in m and s.
 *
 * @param crest above the still water level, by Stokes's second order at the worse period
 */
public record DesignWave(double height, double minPeriod, double maxPeriod, double crest) {
  /** (10). */
  public static final double HEIGHT_RATIO = 1.86;

  /** Whether swell lengthens the periods. */
  public enum Sea {
    WIND_SEA,
    SWELL;

    /** The upper bound of (11), or of (R.1) where that is the longer. */
    public double longestPeriod(double hs, double gravity) {
      double root = Math.sqrt(hs / gravity);
      return Math.max(14.3 * root, this == SWELL ? Math.min(24.1 * root, 17) : 0);
    }
  }

  /** The lower bound of (11). */
  public static double shortestPeriod(double hs, double gravity) {
    return 11.1 * Math.sqrt(hs / gravity);
  }

  /** Breaking lowers the height, and raises the shortest period that can carry it. */
  public static DesignWave of(double hs, Sea sea, Water water) {
    double longest = sea.longestPeriod(hs, water.gravity());
    double height = Math.min(HEIGHT_RATIO * hs, water.breakingHeight(longest));
    double shortest = shortestPeriod(hs, water.gravity());
    if (water.breakingHeight(shortest) < height) {
      shortest =
          Search.root(
              "the breaking period", t -> water.breakingHeight(t) - height, shortest, longest);
    }
    return new DesignWave(
        height,
        shortest,
        longest,
        Math.max(crest(height, shortest, water), crest(height, longest, water)));
  }

  /** In shallow water the second order grows without bound; no crest is above the wave's height. */
  private static double crest(double height, double period, Water water) {
    double amplitude = height / 2;
    return Math.min(
        height, amplitude + water.secondHarmonic(2 * Math.PI / period) * amplitude * amplitude);
  }
}
