package org.keelwind.blades;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.model.Series;

/** Straight lines through points in rising order of x, level beyond the ends. */
public final class Polyline {
  private final double[] xs;
  private final double[] ys;

  /** Keeps the arrays, which the caller must not change. */
  public Polyline(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  public static <T> Polyline of(List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return new Polyline(
        rows.stream().mapToDouble(x).toArray(), rows.stream().mapToDouble(y).toArray());
  }

  /** Two columns of an element, the first rising. */
  public static Polyline of(EObject owner, EAttribute x, EAttribute y) {
    double[] xs = Inputs.required(owner, x, Series.class).toArray();
    double[] ys = Inputs.required(owner, y, Series.class).toArray();
    var line = new Polyline(xs, ys);
    if (xs.length == 0 || xs.length != ys.length || !line.isInOrder()) {
      throw new NotAssessedException(
          owner,
          "needs rising %s, and as many values of %s"
              .formatted(Elements.words(x), Elements.words(y)));
    }
    return line;
  }

  /** Equal steps from one end to the other. */
  public static double[] grid(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
        .toArray();
  }

  public boolean isInOrder() {
    return IntStream.range(1, xs.length).allMatch(i -> xs[i] >= xs[i - 1]);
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
    return ys[next - 1]
        + (ys[next] - ys[next - 1]) * (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
  }

  public double highest() {
    return Arrays.stream(ys).max().orElseThrow();
  }

  public double lastX() {
    return xs[xs.length - 1];
  }
}
