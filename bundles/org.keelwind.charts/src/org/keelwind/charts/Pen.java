package org.keelwind.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.jfree.chart.util.ShapeUtils;
import org.keelwind.api.Chart;

/**
 * How one curve looks.
 *
 * @param turn counts the curves of its kind before it, and picks the marker
 */
record Pen(Color colour, BasicStroke stroke, int turn) {
  private static final float[][] DASHES = {{7, 4}, {2, 4}, {9, 4, 2, 4}};
  private static final int AREA_ALPHA = 56;
  private static final int BAR_ALPHA = 170;

  /** Areas are counted apart, so that the first area has the colour of the first line. */
  static Pen of(Chart chart, int number, Palette palette) {
    Chart.Style style = chart.curves().get(number).style();
    List<Chart.Curve> before = chart.curves().subList(0, number);
    int turn = count(before, style);
    int areas = count(before, Chart.Style.AREA);
    int index = style == Chart.Style.AREA ? areas : number - areas;
    Color colour = palette.curve(index);
    if (style == Chart.Style.BARS && chart.kind() == Chart.Kind.ROSE) {
      int classes = count(chart.curves(), style);
      colour = classes > 1 ? Palette.ramp((double) turn / (classes - 1)) : colour;
    } else if (style == Chart.Style.AREA || style == Chart.Style.BARS) {
      int alpha = style == Chart.Style.AREA ? AREA_ALPHA : BAR_ALPHA;
      colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
    int round = palette.round(index);
    float width = chart.curves().get(number).x().size() > 1000 ? 1 : 1.8f;
    float[] dashes = round == 0 ? null : DASHES[(round - 1) % DASHES.length];
    return new Pen(
        colour,
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0),
        turn);
  }

  static int count(List<Chart.Curve> curves, Chart.Style style) {
    return (int) curves.stream().filter(curve -> curve.style() == style).count();
  }

  Shape marker(double radius) {
    return switch (turn % 3) {
      case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> ShapeUtils.createDiamond((float) (1.3 * radius));
      default -> ShapeUtils.createUpTriangle((float) (1.1 * radius));
    };
  }
}
