package org.keelwind.physics.statistics;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Two quantities at the times that they share, each pair weighted by the time it stands for. */
public final class Pairs {
  private final TimeSeries first;
  private final double[] second;

  /** The pairs whose first value lies in one class. */
  public record Slice(int bin, Moments first, Moments second) {}

  private Pairs(TimeSeries first, double[] second) {
    this.first = first;
    this.second = second;
  }

  public static Pairs of(TimeSeries first, TimeSeries second) {
    double[] beside = second.at(first);
    long[] times = new long[first.size()];
    double[] values = new double[first.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = first.time(i);
      values[i] = Double.isNaN(beside[i]) ? Double.NaN : first.value(i);
    }
    TimeSeries shared = TimeSeries.of(times, values);
    return new Pairs(shared, second.at(shared));
  }

  public int size() {
    return second.length;
  }

  public TimeSeries first() {
    return first;
  }

  public TimeSeries second() {
    return first.withValues(i -> second[i]);
  }

  /** A function of both values, as a series. */
  public TimeSeries combine(DoubleBinaryOperator function) {
    return first.withValues(i -> function.applyAsDouble(first.value(i), second[i]));
  }

  /**
   * Moments in each class of the first value that has any, rising. A NaN of the function is left
   * out.
   */
  public List<Slice> slices(Bins bins, DoubleUnaryOperator ofSecond) {
    SortedMap<Integer, Slice> slices = new TreeMap<>();
    for (int i = 0; i < second.length; i++) {
      double value = ofSecond.applyAsDouble(second[i]);
      if (Double.isFinite(value)) {
        Slice slice =
            slices.computeIfAbsent(
                bins.of(first.value(i)), bin -> new Slice(bin, new Moments(), new Moments()));
        slice.first().add(first.value(i), first.duration(i));
        slice.second().add(value, first.duration(i));
      }
    }
    return List.copyOf(slices.values());
  }
}
