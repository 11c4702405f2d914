package org.keelwind.physics.statistics;

/** Gathers the weighted mean and standard deviation of values, by West's update. */
public final class Moments {
  private int count;
  private double weight;
  private double mean;
  private double squares;

  public static Moments of(double... values) {
    var moments = new Moments();
    for (double value : values) {
      moments.add(value, 1);
    }
    return moments;
  }

  /** Adds a value with a weight above 0. */
  public void add(double value, double valueWeight) {
    count++;
    weight += valueWeight;
    double offset = value - mean;
    mean += offset * valueWeight / weight;
    squares += valueWeight * offset * (value - mean);
  }

  public int count() {
    return count;
  }

  public double weight() {
    return weight;
  }

  /** NaN without values. */
  public double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** With Bessel's correction; NaN for fewer than two values. */
  public double deviation() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / weight * count / (count - 1));
  }

  /** The coefficient of variation. */
  public double variation() {
    return deviation() / mean();
  }
}
