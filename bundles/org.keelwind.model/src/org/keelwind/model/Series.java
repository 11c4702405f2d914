package org.keelwind.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable row of numbers, such as one column of a polar. */
public final class Series {
  private final double[] values;

  private Series(double[] values) {
    this.values = values;
  }

  public static Series of(double... values) {
    return new Series(values.clone());
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.equals(values, series.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
