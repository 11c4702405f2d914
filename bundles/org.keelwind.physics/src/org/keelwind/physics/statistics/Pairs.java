package org.keelwind.physics.statistics;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    TimeSeries shared = first.where(i -> !Double.isNaN(beside[i]));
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
    Map<Integer, Slice> slices = new HashMap<>();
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
    return slices.values().stream().sorted(Comparator.comparingInt(Slice::bin)).toList();
  }
}
