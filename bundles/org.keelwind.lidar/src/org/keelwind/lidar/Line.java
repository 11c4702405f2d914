package org.keelwind.lidar;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A straight line by ordinary least squares. Its figures are NaN if x does not vary.
 *
 * @param squares the sum of the squared residuals
 * @param determination R²
 */
record Line(double slope, double intercept, double squares, double determination) {
  static <T> Line of(List<T> records, ToDoubleFunction<T> ofX, ToDoubleFunction<T> ofY) {
    double[] x = Statistics.of(records, ofX);
    double[] y = Statistics.of(records, ofY);
    double meanX = Statistics.mean(x);
    double meanY = Statistics.mean(y);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < x.length; i++) {
      xx += (x[i] - meanX) * (x[i] - meanX);
      xy += (x[i] - meanX) * (y[i] - meanY);
      yy += (y[i] - meanY) * (y[i] - meanY);
    }
    double slope = xy / xx;
    double squares = Math.max(0, yy - slope * xy);
    return new Line(slope, meanY - slope * meanX, squares, 1 - squares / yy);
  }

  double at(double x) {
    return slope * x + intercept;
  }
}
