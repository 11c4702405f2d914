package org.keelwind.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.keelwind.api.Chart;

/** Finds the viewport that holds all of the curves. */
final class Extent {
  private static final double MARGIN = 0.04;

  private Extent() {}

  static Viewport of(Chart chart, List<Trace> traces) {
    var across = new DoubleSummaryStatistics();
    var up = new DoubleSummaryStatistics();
    for (Trace trace : traces) {
      double half = trace.style() == Chart.Style.BARS ? trace.pitch() / 2 : 0;
      for (int point : trace.points().toArray()) {
        across.accept(trace.x()[point] - half);
        across.accept(trace.x()[point] + half);
        up.accept(trace.y()[point]);
      }
      boolean standsOnZero = trace.style() == Chart.Style.AREA || trace.style() == Chart.Style.BARS;
      if (standsOnZero && chart.kind() != Chart.Kind.LOG_Y) {
        up.accept(0);
      }
    }
    boolean toScale = chart.kind() == Chart.Kind.TO_SCALE;
    double[] x = padded(across, toScale, toScale ? up : across);
    double[] y = padded(up, toScale, toScale ? across : up);
    var whole = new Viewport(x[0], x[1], y[0], y[1]);
    return whole.isDrawable() ? whole : new Viewport(0, 1, 0, 1);
  }

  /** A flat curve takes its margin from the other values, and failing that from its own size. */
  private static double[] padded(
      DoubleSummaryStatistics values, boolean belowZero, DoubleSummaryStatistics other) {
    if (values.getCount() == 0) {
      return new double[] {0, 1};
    }
    double low = values.getMin();
    double high = values.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double span = Math.max(high - low, other.getMax() - other.getMin());
    if (span <= 1e-9 * size) {
      double margin = size > 0 ? MARGIN * size : 1;
      return new double[] {low - margin, high + margin};
    }
    return new double[] {low == 0 && !belowZero ? 0 : low - MARGIN * span, high + MARGIN * span};
  }
}
