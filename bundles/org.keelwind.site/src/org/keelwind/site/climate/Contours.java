package org.keelwind.site.climate;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Chart;
import org.keelwind.physics.contours.Conditional;
import org.keelwind.physics.contours.Contour;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.origin.Findings;

/** The IFORM contours of one joint model, for sea states of one hour. */
record Contours(Findings findings, Weibull marginal, Conditional conditional) {
  static final int DESIGN_YEARS = 50;
  private static final int POINTS = 100;

  Contour at(double years) {
    return new Contour(marginal, conditional, Contour.radius(years, TimeSeries.HOUR));
  }

  void add(String key, Chart.Axis first, Chart.Axis second) {
    List<Chart.Curve> curves = new ArrayList<>();
    for (int years : new int[] {1, 20, DESIGN_YEARS, 500}) {
      List<Contour.Point> closed = new ArrayList<>(at(years).points(POINTS));
      closed.add(closed.get(0));
      curves.add(
          Chart.Curve.of(
              years + "-year",
              Chart.Style.LINE,
              closed.stream().mapToDouble(Contour.Point::first).toArray(),
              closed.stream().mapToDouble(Contour.Point::second).toArray()));
    }
    findings.chart(
        key,
        "Contours of " + first.name() + " and " + second.name(),
        Chart.Kind.PLAIN,
        first,
        second,
        curves);
  }
}
