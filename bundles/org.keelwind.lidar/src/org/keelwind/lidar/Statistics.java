package org.keelwind.lidar;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Means and bins of lists of records. */
final class Statistics {
  /** In m/s; bins are centred on its multiples (7.5.7). */
  static final double BIN_WIDTH = 0.5;

  private Statistics() {}

  static <T> double[] of(List<T> records, ToDoubleFunction<T> value) {
    return records.stream().mapToDouble(value).toArray();
  }

  static <T> double mean(List<T> records, ToDoubleFunction<T> value) {
    return mean(of(records, value));
  }

  /** The sample's standard deviation. */
  static <T> double deviation(List<T> records, ToDoubleFunction<T> value) {
    return Math.sqrt(variance(of(records, value)));
  }

  static <T> double rootMeanSquare(List<T> records, ToDoubleFunction<T> value) {
    return Math.sqrt(sumOfSquares(of(records, value)) / records.size());
  }

  static double quadrature(double... terms) {
    return Math.sqrt(sumOfSquares(terms));
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** The sample's variance; 0 for a single value. */
  static double variance(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(one -> (one - mean) * (one - mean)).sum()
        / Math.max(1, values.length - 1);
  }

  static double sumOfSquares(double[] values) {
    return Arrays.stream(values).map(one -> one * one).sum();
  }

  static int bin(double speed) {
    return (int) Math.round(speed / BIN_WIDTH);
  }

  static <T> SortedMap<Integer, List<T>> bins(List<T> records, ToDoubleFunction<T> speed) {
    return records.stream()
        .collect(
            Collectors.groupingBy(
                one -> bin(speed.applyAsDouble(one)), TreeMap::new, Collectors.toList()));
  }
}
