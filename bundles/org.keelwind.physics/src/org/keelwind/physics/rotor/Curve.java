package org.keelwind.physics.rotor;

import java.util.Arrays;

/** A table that is linear between its rows and level beyond its ends. */
public final class Curve {
  private final double[] xs;
  private final double[] ys;

  /** From one row or more, in rising order of x. */
  public Curve(double[] xs, double[] ys) {
    if (xs.length == 0 || xs.length != ys.length) {
      throw new IllegalArgumentException(
          "Expected columns of one length above 0, found " + xs.length + " and " + ys.length);
    }
    for (int i = 0; i < xs.length; i++) {
      if (!Double.isFinite(xs[i] + ys[i]) || (i > 0 && xs[i] < xs[i - 1])) {
        throw new IllegalArgumentException(
            "Expected finite rows in rising order, found "
                + xs[i]
                + ", "
                + ys[i]
                + " in row "
                + (i + 1));
      }
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  public static Curve constant(double y) {
    return new Curve(new double[] {0}, new double[] {y});
  }

  public double at(double x) {
    int found = Arrays.binarySearch(xs, x);
    if (found >= 0) {
      return ys[found];
    }
    int next = -found - 1;
    if (next == 0 || next == xs.length) {
      return ys[next == 0 ? 0 : next - 1];
    }
    double share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
    return ys[next - 1] + share * (ys[next] - ys[next - 1]);
  }

  /** The x of each row. */
  public double[] knots() {
    return xs.clone();
  }

  /** The weighted mean of two curves, with the rows of both. */
  Curve blend(Curve other, double weight) {
    double[] all = new double[xs.length + other.xs.length];
    double[] values = new double[all.length];
    int count = 0;
    for (int i = 0, j = 0; i < xs.length || j < other.xs.length; count++) {
      double own = i < xs.length ? xs[i] : Double.POSITIVE_INFINITY;
      double theirs = j < other.xs.length ? other.xs[j] : Double.POSITIVE_INFINITY;
      all[count] = Math.min(own, theirs);
      double first = own <= theirs ? ys[i++] : at(theirs);
      double second = theirs <= own ? other.ys[j++] : other.at(own);
      values[count] = first + weight * (second - first);
    }
    return new Curve(Arrays.copyOf(all, count), Arrays.copyOf(values, count));
  }
}
