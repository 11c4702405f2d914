package org.keelwind.physics.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Distinct values in rising order, with shares that sum to 1. Rounded data make it short. */
public final class Sample {
  /** 2⁶⁴ over the golden ratio, for Fibonacci hashing. */
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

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
    // An open hash table finds the distinct values, so that only they are sorted.
    int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(values.length);
    int[] places = new int[1 << bits];
    double[] distinct = new double[values.length + 1];
    double[] sums = new double[values.length + 1];
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      int slot = (int) (Double.doubleToLongBits(values[i]) * SCRAMBLE >>> Long.SIZE - bits);
      while (places[slot] != 0 && Double.compare(distinct[places[slot]], values[i]) != 0) {
        slot = (slot + 1) % places.length;
      }
      if (places[slot] == 0) {
        places[slot] = ++size;
        distinct[size] = values[i];
      }
      sums[places[slot]] += weight.applyAsDouble(i);
    }
    double[] rising = Arrays.copyOfRange(distinct, 1, size + 1);
    Arrays.sort(rising);
    double[] weights = new double[size];
    for (int i = 1; i <= size; i++) {
      weights[Arrays.binarySearch(rising, distinct[i])] = sums[i];
    }
    return new Sample(rising, weights);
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
