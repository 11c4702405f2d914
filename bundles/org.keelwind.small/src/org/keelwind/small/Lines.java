package org.keelwind.small;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Straight lines through points. */
public final class Lines {
  private Lines() {}

  /** Between points whose x rises; NaN outside them. */
  public static double at(double[] x, double[] y, double where) {
    int found = Arrays.binarySearch(x, where);
    if (found >= 0) {
      return y[found];
    }
    int next = -found - 1;
    if (next == 0 || next == x.length) {
      return Double.NaN;
    }
    return y[next - 1] + (y[next] - y[next - 1]) * (where - x[next - 1]) / (x[next] - x[next - 1]);
  }

  /** Of the least-squares line. */
  public static double slope(double[] x, double[] y) {
    double centre = Arrays.stream(x).average().orElse(Double.NaN);
    return IntStream.range(0, x.length).mapToDouble(i -> (x[i] - centre) * y[i]).sum()
        / Arrays.stream(x).map(one -> (one - centre) * (one - centre)).sum();
  }
}
