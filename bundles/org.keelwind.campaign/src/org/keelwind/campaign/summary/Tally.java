package org.keelwind.campaign.summary;

import java.util.Arrays;
import org.keelwind.campaign.summary.Statistics.Extreme;

/** Gathers the statistics of one column. */
final class Tally {
  private final int column;
  private final int[] section;
  private final Held low;
  private final Held high;
  private long count;

  /** Sums are taken about the first sample, so that a large mean costs no digits. */
  private double first;

  private double sum;
  private double squares;

  private final class Held {
    private final double[] concurrent = new double[section.length];
    private double value;
    private double time;

    Held(double value) {
      this.value = value;
    }

    void take(double now, double[] row) {
      value = row[column];
      time = now;
      for (int i = 0; i < section.length; i++) {
        concurrent[i] = section[i] < 0 ? Double.NaN : row[section[i]];
      }
    }

    Extreme extreme() {
      return new Extreme(value, time, Arrays.stream(concurrent).boxed().toList());
    }
  }

  /** Takes the columns that act together with it; one that is missing is negative. */
  Tally(int column, int[] section) {
    this.column = column;
    this.section = section;
    low = new Held(Double.POSITIVE_INFINITY);
    high = new Held(Double.NEGATIVE_INFINITY);
  }

  void add(double time, double[] row) {
    double value = row[column];
    if (count++ == 0) {
      first = value;
    }
    sum += value - first;
    squares += (value - first) * (value - first);
    if (value < low.value) {
      low.take(time, row);
    }
    if (value > high.value) {
      high.take(time, row);
    }
  }

  boolean isFinite() {
    return Double.isFinite(squares);
  }

  Statistics statistics(String unit) {
    double mean = sum / count;
    return new Statistics(
        unit,
        first + mean,
        Math.sqrt(Math.max(0, squares / count - mean * mean)),
        low.extreme(),
        high.extreme());
  }
}
