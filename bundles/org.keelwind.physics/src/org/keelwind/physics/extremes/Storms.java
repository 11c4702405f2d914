package org.keelwind.physics.extremes;

import java.util.stream.DoubleStream;
import org.keelwind.physics.statistics.TimeSeries;

/** Finds independent storms in a series. */
public final class Storms {
  private Storms() {}

  /**
   * The values that are the largest within a time on either side; of equal ones, the first.
   *
   * @param separation in s
   * @return in falling order
   */
  public static double[] peaks(TimeSeries series, double separation) {
    DoubleStream.Builder peaks = DoubleStream.builder();
    for (int i = 0; i < series.size(); i++) {
      if (isPeak(series, i, separation)) {
        peaks.add(-series.value(i));
      }
    }
    return peaks.build().sorted().map(peak -> -peak).toArray();
  }

  /** Looks both ways at once, so that a long rise or fall is dismissed at the first step. */
  private static boolean isPeak(TimeSeries series, int index, double separation) {
    double value = series.value(index);
    for (int step = 1; ; step++) {
      int before = index - step;
      int after = index + step;
      boolean back = before >= 0 && series.time(index) - series.time(before) <= separation;
      boolean on = after < series.size() && series.time(after) - series.time(index) <= separation;
      if (back && series.value(before) >= value || on && series.value(after) > value) {
        return false;
      }
      if (!back && !on) {
        return true;
      }
    }
  }
}
