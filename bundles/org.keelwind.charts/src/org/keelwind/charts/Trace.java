package org.keelwind.charts;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;

/**
 * A curve in the plane in which it is drawn. A point that has no place there has NaN for x and y.
 *
 * @param number of the curve in its chart
 */
record Trace(int number, Chart.Curve curve, double[] x, double[] y) {
  private static final int POINTS_PER_COLUMN = 4;

  static Trace of(Chart chart, int number) {
    Chart.Curve curve = chart.curves().get(number);
    double[] x = curve.x().toArray();
    double[] y = curve.y().toArray();
    for (int i = 0; i < x.length; i++) {
      switch (chart.kind()) {
        case LOG_X -> x[i] = Math.log10(x[i]);
        case LOG_Y -> y[i] = Math.log10(y[i]);
        case ROSE -> {
          double bearing = Math.toRadians(x[i]);
          double radius = y[i] < 0 ? Double.NaN : y[i];
          x[i] = radius * Math.sin(bearing);
          y[i] = radius * Math.cos(bearing);
        }
        default -> {}
      }
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        x[i] = Double.NaN;
        y[i] = Double.NaN;
      }
    }
    return new Trace(number, curve, x, y);
  }

  Chart.Style style() {
    return curve.style();
  }

  boolean isGap(int point) {
    return Double.isNaN(x[point]);
  }

  IntStream points() {
    return IntStream.range(0, x.length).filter(point -> !isGap(point));
  }

  /** The least step between the points along x; 1 if there is none. */
  double pitch() {
    return leastStep(points().mapToDouble(point -> x[point]), 1);
  }

  static double leastStep(DoubleStream values, double otherwise) {
    double[] sorted = values.sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(otherwise);
  }

  /** The points that make the same picture as all of them, on a grid of this size. */
  int[] thinned(Viewport view, int columns, int rows) {
    if (style() == Chart.Style.POINTS) {
      return oneInEachCell(view, columns / 2 + 1, rows / 2 + 1);
    }
    return x.length <= POINTS_PER_COLUMN * columns
        ? IntStream.range(0, x.length).toArray()
        : extremesOfEachColumn(view, columns);
  }

  private int[] oneInEachCell(Viewport view, int columns, int rows) {
    var taken = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (int point = 0; point < x.length; point++) {
      double across = (x[point] - view.left()) / view.width();
      double up = (y[point] - view.bottom()) / view.height();
      int cell = (int) (up * rows) * (columns + 1) + (int) (across * columns);
      if (across >= 0 && across <= 1 && up >= 0 && up <= 1 && !taken.get(cell)) {
        taken.set(cell);
        kept.add(point);
      }
    }
    return kept.build().toArray();
  }

  /** Of each run of points in one column its first, lowest, highest and last: no peak is lost. */
  private int[] extremesOfEachColumn(Viewport view, int columns) {
    var kept = new BitSet();
    int first = 0;
    while (first < x.length) {
      int column = column(first, view, columns);
      int lowest = first;
      int highest = first;
      int next = first + 1;
      for (; next < x.length && column(next, view, columns) == column; next++) {
        lowest = y[next] < y[lowest] ? next : lowest;
        highest = y[next] > y[highest] ? next : highest;
      }
      IntStream.of(first, lowest, highest, next - 1).forEach(kept::set);
      first = next;
    }
    return kept.stream().toArray();
  }

  private int column(int point, Viewport view, int columns) {
    double column = Math.floor((x[point] - view.left()) / view.width() * columns);
    return isGap(point) ? Integer.MIN_VALUE : (int) Math.max(-1, Math.min(columns, column));
  }
}
