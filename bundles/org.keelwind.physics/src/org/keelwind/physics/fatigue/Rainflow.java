package org.keelwind.physics.fatigue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts cycles as the samples come, by the four-point rule. With its residue taken as half cycles,
 * that gives the counts of ASTM E1049's rainflow method. Both ends are turning points.
 */
public final class Rainflow {
  /** The largest size of a sample, so that every range fits single precision. */
  public static final double LIMIT = 1e37;

  /** Of a double's mantissa, five bits are kept: 32 classes to each doubling of the range. */
  private static final int DROPPED_BITS = 47;

  private final Map<Integer, Sums> classes = new HashMap<>();
  private double[] turns = new double[32];
  private int size;

  private static final class Sums {
    private long count;
    private double ranges;
    private double squares;
  }

  /**
   * Takes the next sample.
   *
   * @throws IllegalArgumentException if it is no number or beyond {@link #LIMIT}
   */
  public void add(double value) {
    if (!(Math.abs(value) <= LIMIT)) {
      throw new IllegalArgumentException("a load of " + value + " cannot be counted");
    }
    if (size > 0 && value == turns[size - 1]) {
      return;
    }
    if (size > 1 && value > turns[size - 1] == turns[size - 1] > turns[size - 2]) {
      size--;
    } else if (size == turns.length) {
      turns = Arrays.copyOf(turns, 2 * size);
    }
    turns[size++] = value;
    // The last point may still move on, which only widens the range that closes a cycle.
    while (size > 3) {
      double inner = Math.abs(turns[size - 2] - turns[size - 3]);
      if (inner > Math.abs(value - turns[size - 2])
          || inner > Math.abs(turns[size - 3] - turns[size - 4])) {
        break;
      }
      close(1, inner, 0);
      size -= 2;
      turns[size - 1] = value;
    }
  }

  /** Goes on as if the series of that count came next. */
  public void add(CycleCount next) {
    next.closed().forEach(some -> close(some.count(), some.mean(), some.deviation()));
    for (double turn : next.residue()) {
      add(turn);
    }
  }

  private void close(long count, double mean, double deviation) {
    int key = (int) (Double.doubleToRawLongBits(mean) >> DROPPED_BITS);
    Sums sums = classes.computeIfAbsent(key, absent -> new Sums());
    sums.count += count;
    sums.ranges += count * mean;
    sums.squares += count * (mean * mean + deviation * deviation);
  }

  /** What has been counted so far. */
  public CycleCount count() {
    return new CycleCount(
        classes.entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .map(entry -> summary(entry.getValue()))
            .toList(),
        Arrays.stream(turns, 0, size).boxed().toList());
  }

  private static CycleCount.Closed summary(Sums sums) {
    double mean = sums.ranges / sums.count;
    double variance = Math.max(0, sums.squares / sums.count - mean * mean);
    return new CycleCount.Closed(sums.count, (float) mean, (float) Math.sqrt(variance));
  }
}
