package org.keelwind.physics.statistics;

import java.util.Arrays;

/** How often work that needs a spell of calm can start. */
public final class WeatherWindows {
  /** A gap up to this long, in s, is taken to be like the value before it. */
  private static final int BRIDGED = 3 * TimeSeries.HOUR;

  private WeatherWindows() {}

  /**
   * For each month from January, and last for all, the share of start times after which the series
   * stays at or below a limit. Starts whose spell runs into a gap count neither way.
   *
   * @param length of the spell, in s
   * @return NaN for a month with no start
   */
  public static double[] shares(TimeSeries series, double limit, double length) {
    double[] workable = new double[13];
    double[] known = new double[13];
    long knownUntil = 0;
    long calmUntil = Long.MAX_VALUE;
    for (int i = series.size() - 1; i >= 0; i--) {
      long start = series.time(i);
      long end = start + series.duration(i);
      if (i == series.size() - 1 || series.time(i + 1) - end > BRIDGED) {
        knownUntil = end;
      }
      if (series.value(i) > limit) {
        calmUntil = start;
      }
      if (start + length <= knownUntil) {
        int month = Coverage.date(start).getMonthValue() - 1;
        double calm = start + length <= calmUntil ? series.duration(i) : 0;
        known[month] += series.duration(i);
        known[12] += series.duration(i);
        workable[month] += calm;
        workable[12] += calm;
      }
    }
    Arrays.setAll(workable, month -> workable[month] / known[month]);
    return workable;
  }
}
