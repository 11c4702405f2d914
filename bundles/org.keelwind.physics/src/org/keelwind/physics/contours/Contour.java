package org.keelwind.physics.contours;

import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.statistics.Gauss;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;

/**
 * The inverse first-order reliability method of D.2.
 *
 * @param radius β, in standard normal space
 */
public record Contour(Weibull marginal, Conditional conditional, double radius) {
  /** A point of the contour: the marginal quantity, then the conditional one. */
  public record Point(double first, double second) {}

  /** β by (D.4), for a return period in years and sea states of a duration in s. */
  public static double radius(double years, double duration) {
    return Gauss.exceededWith(duration / (years * TimeSeries.YEAR));
  }

  /**
   * Points at equal angles, from the largest marginal value towards the largest conditional one.
   */
  public List<Point> points(int count) {
    return IntStream.range(0, count).mapToObj(k -> at(2 * Math.PI * k / count)).toList();
  }

  private Point at(double angle) {
    double first = Math.max(0, marginal.exceededWith(Gauss.above(radius * Math.cos(angle))));
    return new Point(first, conditional.at(first, radius * Math.sin(angle)));
  }

  /** The upper branch by (D.5) and (D.6); NaN for a value that the contour does not reach. */
  public double upperAt(double first) {
    double u = Gauss.exceededWith(marginal.exceedance(first));
    return Math.abs(u) > radius
        ? Double.NaN
        : conditional.at(first, Math.sqrt(radius * radius - u * u));
  }
}
