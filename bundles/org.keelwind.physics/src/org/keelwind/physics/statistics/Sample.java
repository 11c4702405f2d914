package org.keelwind.physics.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Distinct values in rising order, with shares that sum to 1. Rounded data make it short. */
public final class Sample {
  private final double[] values;
  private final double[] shares;

  private Sample(double[] values, double[] weights) {
    double total = Arrays.stream(weights).sum();
    this.values = values;
    this.shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  public static Sample of(double[] values) {
    return of(values, i -> 1);
  }

  /** Values, none of them NaN, with a weight for each index. */
  public static Sample of(double[] values, IntToDoubleFunction weight) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int size = 0;
    for (double value : sorted) {
      if (size == 0 || Double.compare(value, sorted[size - 1]) != 0) {
        sorted[size++] = value;
      }
    }
    double[] weights = new double[size];
    for (int i = 0; i < values.length; i++) {
      weights[Arrays.binarySearch(sorted, 0, size, values[i])] += weight.applyAsDouble(i);
    }
    return new Sample(Arrays.copyOf(sorted, size), weights);
  }

  /** The number of distinct values. */
  public int size() {
    return values.length;
  }

  public double value(int index) {
    return values[index];
  }

  public double share(int index) {
    return shares[index];
  }

  /** Without zeros, which instruments give for a calm and no Weibull distribution does. */
  public Sample positive() {
    int from = 0;
    while (from < values.length && values[from] <= 0) {
      from++;
    }
    return new Sample(
        Arrays.copyOfRange(values, from, values.length),
        Arrays.copyOfRange(shares, from, values.length));
  }

  /** The expected value of a function. */
  public double mean(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += shares[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  public double mean() {
    return mean(value -> value);
  }

  /** The least value with at least this share at or below it. */
  public double quantile(double share) {
    double below = 0;
    for (int i = 0; i < values.length - 1; i++) {
      below += shares[i];
      if (below >= share) {
        return values[i];
      }
    }
    return values[values.length - 1];
  }

  /**
   * The largest difference from a distribution function. It is taken midway between values, so that
   * the rounding of the data is not held against the distribution.
   */
  public double distanceFrom(DoubleUnaryOperator distribution) {
    double below = 0;
    double largest = 0;
    for (int i = 0; i < values.length - 1; i++) {
      below += shares[i];
      double expected = distribution.applyAsDouble((values[i] + values[i + 1]) / 2);
      largest = Math.max(largest, Math.abs(below - expected));
    }
    return largest;
  }
}
