package org.keelwind.physics.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Values at rising times, in seconds since 1970 UTC. Each stands for the time to the next, or
 * before a gap for the sampling interval around it, so that a gap counts as no time.
 */
public final class TimeSeries {
  public static final int HOUR = 3600;
  public static final int DAY = 24 * HOUR;
  public static final double YEAR = 365.25 * DAY;

  /** The sampling interval at a value is the median of this many steps on either side. */
  private static final int NEIGHBOURS = 5;

  /** A step longer than this many sampling intervals holds a gap. */
  private static final double JITTER = 1.5;

  private final long[] times;
  private final double[] values;
  private final int[] durations;

  private TimeSeries(long[] times, double[] values, int[] durations) {
    this.times = times;
    this.values = values;
    this.durations = durations;
  }

  /** From rows in any order. NaN is left out; of values at one time the largest is kept. */
  public static TimeSeries of(long[] times, double[] values) {
    long[] valid = new long[times.length];
    int count = 0;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(values[i])) {
        valid[count++] = times[i];
      }
    }
    long[] rising = distinct(valid, count);
    double[] kept = new double[rising.length];
    Arrays.fill(kept, Double.NEGATIVE_INFINITY);
    int at = -1;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(values[i])) {
        boolean next = at + 1 < rising.length && rising[at + 1] == times[i];
        at = next ? at + 1 : Arrays.binarySearch(rising, times[i]);
        kept[at] = Math.max(kept[at], values[i]);
      }
    }
    return new TimeSeries(rising, kept, durations(rising));
  }

  private static long[] distinct(long[] times, int count) {
    Arrays.sort(times, 0, count);
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (size == 0 || times[i] != times[size - 1]) {
        times[size++] = times[i];
      }
    }
    return Arrays.copyOf(times, size);
  }

  private static int[] durations(long[] times) {
    int[] durations = new int[times.length];
    for (int i = 0; i < times.length; i++) {
      long step = i + 1 < times.length ? times[i + 1] - times[i] : Long.MAX_VALUE;
      if (i > 0 && step == durations[i - 1]) {
        durations[i] = durations[i - 1];
      } else {
        long interval = intervalAt(times, i);
        durations[i] = (int) (step <= JITTER * interval ? step : interval);
      }
    }
    return durations;
  }

  /** At most a day: rarer values are spot readings and cover nothing between them. */
  private static long intervalAt(long[] times, int index) {
    int from = Math.max(0, index - NEIGHBOURS);
    long[] steps = new long[Math.min(times.length - 1, index + NEIGHBOURS + 1) - from];
    Arrays.setAll(steps, i -> times[from + i + 1] - times[from + i]);
    Arrays.sort(steps);
    return steps.length == 0 ? HOUR : Math.min(DAY, steps[(steps.length - 1) / 2]);
  }

  public int size() {
    return times.length;
  }

  public long time(int index) {
    return times[index];
  }

  public double value(int index) {
    return values[index];
  }

  /** The time that a value stands for, in s. */
  public int duration(int index) {
    return durations[index];
  }

  /** The time really covered, in years. */
  public double years() {
    long sum = 0;
    for (int duration : durations) {
      sum += duration;
    }
    return sum / YEAR;
  }

  public double max() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  public TimeSeries map(DoubleUnaryOperator function) {
    return withValues(i -> function.applyAsDouble(values[i]));
  }

  /** The same times with other values, by index. */
  public TimeSeries withValues(IntToDoubleFunction value) {
    double[] other = new double[values.length];
    Arrays.setAll(other, value);
    return new TimeSeries(times, other, durations);
  }

  /** The values whose index passes a test; those left out become gaps. */
  TimeSeries where(IntPredicate test) {
    long[] keptTimes = new long[times.length];
    double[] kept = new double[times.length];
    int size = 0;
    for (int i = 0; i < times.length; i++) {
      if (test.test(i)) {
        keptTimes[size] = times[i];
        kept[size++] = values[i];
      }
    }
    if (size == times.length) {
      return this;
    }
    long[] rising = Arrays.copyOf(keptTimes, size);
    return new TimeSeries(rising, Arrays.copyOf(kept, size), durations(rising));
  }

  /** The values weighted by the time that they stand for. */
  public Sample sample() {
    return Sample.of(values, i -> durations[i]);
  }

  /** Means about each full hour that has values (6.4.4.2). */
  public TimeSeries hourly() {
    long[] hours = new long[times.length];
    double[] means = new double[times.length];
    int size = 0;
    for (int from = 0, to = 0; from < times.length; from = to) {
      double sum = 0;
      while (to < times.length && nearestHour(times[to]) == nearestHour(times[from])) {
        sum += values[to++];
      }
      hours[size] = nearestHour(times[from]);
      means[size++] = sum / (to - from);
    }
    long[] kept = Arrays.copyOf(hours, size);
    return new TimeSeries(kept, Arrays.copyOf(means, size), durations(kept));
  }

  /** The same for directions in radians, as the direction of the mean unit vector. */
  public TimeSeries hourlyDirections() {
    TimeSeries plain = hourly();
    if (plain.size() == size()) {
      return plain;
    }
    TimeSeries east = map(Math::sin).hourly();
    TimeSeries north = map(Math::cos).hourly();
    return east.withValues(i -> Math.atan2(east.value(i), north.value(i)));
  }

  private static long nearestHour(long time) {
    return Math.floorDiv(time + HOUR / 2, HOUR) * HOUR;
  }

  /** This series' values at the times of another; NaN where it has none. */
  public double[] at(TimeSeries other) {
    double[] found = new double[other.size()];
    int at = 0;
    for (int i = 0; i < found.length; i++) {
      while (at < times.length && times[at] < other.times[i]) {
        at++;
      }
      found[i] = at < times.length && times[at] == other.times[i] ? values[at] : Double.NaN;
    }
    return found;
  }
}
