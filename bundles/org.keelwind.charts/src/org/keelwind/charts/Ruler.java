package org.keelwind.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.keelwind.api.Chart;

/** An axis with round ticks, whose unit takes a prefix where the figures are large. */
final class Ruler extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final Set<String> PREFIXED = Set.of("N", "W", "J", "Pa", "N m", "N/m");
  private static final List<String> PREFIXES = List.of("", "k", "M", "G");
  private static final double KEPT_BELOW = 1e4;
  private static final double SPACING_ACROSS = 64;
  private static final double SPACING_UP = 34;
  private static final MathContext DIGITS = new MathContext(13);
  private final boolean logarithmic;
  private final double factor;

  /** The ends are in decades if it is logarithmic. */
  Ruler(Chart.Axis axis, boolean logarithmic, double low, double high) {
    this.logarithmic = logarithmic;
    double largest = logarithmic ? Math.pow(10, high) : Math.max(Math.abs(low), Math.abs(high));
    String unit = axis.unit();
    int most = unit.equals("kg") ? 1 : PREFIXED.contains(unit) ? PREFIXES.size() - 1 : 0;
    int step = 0;
    while (step < most && largest / Math.pow(1000, step) >= KEPT_BELOW) {
      step++;
    }
    factor = Math.pow(1000, step);
    unit = unit.equals("kg") && step == 1 ? "t" : PREFIXES.get(step) + unit;
    setLabel(unit.isEmpty() ? axis.name() : axis.name() + " [" + unit + "]");
    setRange(low, high);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double room =
        Math.max(1.5, across ? area.getWidth() / SPACING_ACROSS : area.getHeight() / SPACING_UP);
    double[] values = values(room);
    if (across) {
      int letters =
          Arrays.stream(values).mapToInt(value -> label(value / factor).length()).max().orElse(0);
      values = values(room * Math.min(1, 7.0 / Math.max(1, letters)));
    }
    return Arrays.stream(values)
        .mapToObj(
            value ->
                new NumberTick(
                    TickType.MAJOR,
                    logarithmic ? Math.log10(value) : value,
                    label(value / factor),
                    across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT,
                    TextAnchor.CENTER,
                    0))
        .toList();
  }

  private double[] values(double room) {
    double low = getLowerBound();
    double high = getUpperBound();
    if (!logarithmic) {
      return round(low, high, room);
    }
    if (high - low < 1) {
      return round(Math.pow(10, low), Math.pow(10, high), room * 0.6);
    }
    double[] within = room / (high - low) >= 2.4 ? new double[] {1, 2, 5} : new double[] {1};
    return Arrays.stream(multiples(low - 1, high, Math.max(1, step(high - low, room * 1.3))))
        .flatMap(decade -> Arrays.stream(within).map(part -> part * Math.pow(10, decade)))
        .filter(value -> getRange().contains(Math.log10(value)))
        .toArray();
  }

  /** At most about so many multiples of 1, 2 or 5 times a power of ten. */
  static double[] round(double low, double high, double count) {
    return multiples(low, high, step(high - low, count));
  }

  private static double[] multiples(double low, double high, double step) {
    return Double.isFinite(high / step)
        ? LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
            .mapToDouble(multiple -> multiple * step)
            .toArray()
        : new double[0];
  }

  static double step(double span, double count) {
    double least = span / count;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(part -> part * decade)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * decade);
  }

  static String label(double value) {
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
