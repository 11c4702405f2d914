package org.keelwind.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;

/** Sets one chart up in JFreeChart, and draws it. */
final class Plotter {
  static final BasicStroke THIN = new BasicStroke(1);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Font SMALL = FONT.deriveFont(11f);
  private static final int MOST_IN_LEGEND = 30;
  private static final int MOST_LABELLED = 4;
  private static final double BAR_SHARE = 0.9;
  private static final int LABEL_ALPHA = 200;
  private static final int LABEL_GAP = 5;
  private final Chart chart;
  private final Framing framing;
  private final Palette palette;
  private final List<Trace> traces;

  Plotter(Chart chart, Framing framing) {
    this.chart = chart;
    this.framing = framing;
    palette = framing.palette();
    traces =
        IntStream.range(0, chart.curves().size())
            .filter(number -> !framing.hidden().contains(number))
            .mapToObj(number -> Trace.of(chart, number))
            .toList();
  }

  Picture draw(Graphics2D graphics) {
    boolean isRose = chart.kind() == Chart.Kind.ROSE;
    Viewport view =
        framing
            .viewport()
            .filter(Viewport::isDrawable)
            .orElseGet(() -> isRose ? new Rose(traces).whole() : Extent.of(chart, traces));
    if (isRose || chart.kind() == Chart.Kind.TO_SCALE) {
      view = toScale(view);
    }
    XYPlot plot = plot(view);
    Map<Trace, int[]> drawn = new LinkedHashMap<>();
    var lowest = new XYLineAndShapeRenderer();
    add(plot, new DefaultXYDataset(), lowest, 0);
    if (isRose) {
      new Rose(traces).addWeb(plot, lowest, palette, chart.y().unit());
    }
    for (Trace trace : traces) {
      int[] kept = trace.thinned(view, framing.width(), framing.height());
      drawn.put(trace, kept);
      addCurve(plot, trace, kept, view, drawn.size());
    }
    return new Picture(chart, view, drawn, paint(plot, graphics));
  }

  /** The room left by the labels depends on the ranges, so they are fitted twice. */
  private Viewport toScale(Viewport wanted) {
    Viewport view = wanted;
    for (int pass = 0; pass < 2; pass++) {
      Graphics2D nowhere = Charts.graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
      Rectangle2D area = paint(plot(view), nowhere).getPlotInfo().getDataArea();
      nowhere.dispose();
      view = wanted.toScale(Math.max(1, area.getWidth()), Math.max(1, area.getHeight()));
    }
    return view.isDrawable() ? view : wanted;
  }

  private ChartRenderingInfo paint(XYPlot plot, Graphics2D graphics) {
    String title =
        chart.kind() == Chart.Kind.ROSE
            ? chart.title() + " (" + chart.y().name() + ", " + chart.x().name() + ")"
            : chart.title();
    var whole = new JFreeChart(title, FONT.deriveFont(Font.BOLD, 13), plot, true);
    whole.getRenderingHints().putAll(Charts.HINTS);
    whole.setBackgroundPaint(new Color(palette.paper()));
    whole.setPadding(new RectangleInsets(4, 0, 2, 6));
    whole.getTitle().setPaint(new Color(palette.ink()));
    LegendTitle legend = whole.getLegend();
    legend.setBackgroundPaint(null);
    legend.setItemFont(SMALL);
    legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    if (chart.kind() == Chart.Kind.ROSE && framing.width() > 1.15 * framing.height()) {
      legend.setPosition(RectangleEdge.RIGHT);
    }
    var info = new ChartRenderingInfo();
    whole.draw(graphics, new Rectangle2D.Double(0, 0, framing.width(), framing.height()), info);
    return info;
  }

  private XYPlot plot(Viewport view) {
    boolean axes = chart.kind() != Chart.Kind.ROSE;
    var across = new Ruler(chart.x(), chart.kind() == Chart.Kind.LOG_X, view.left(), view.right());
    var up = new Ruler(chart.y(), chart.kind() == Chart.Kind.LOG_Y, view.bottom(), view.top());
    for (Ruler ruler : List.of(across, up)) {
      ruler.setVisible(axes);
      ruler.setLabelFont(FONT);
      ruler.setTickLabelFont(SMALL);
      ruler.setLabelPaint(new Color(palette.ink()));
      ruler.setTickLabelPaint(new Color(palette.ink()));
    }
    var plot = new XYPlot(null, across, up, new XYLineAndShapeRenderer());
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(4, 4, 2, axes ? 14 : 2));
    plot.setOutlineVisible(axes);
    plot.setOutlinePaint(palette.grid());
    plot.setDomainGridlinesVisible(axes);
    plot.setRangeGridlinesVisible(axes);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setDomainGridlinePaint(palette.grid());
    plot.setRangeGridlinePaint(palette.grid());
    plot.setRangeZeroBaselineVisible(axes && chart.kind() != Chart.Kind.LOG_Y);
    plot.setRangeZeroBaselinePaint(Color.GRAY);
    plot.setFixedLegendItems(legend());
    return plot;
  }

  /** A lone curve that is named like its axis needs no legend. A hidden curve is greyed. */
  private LegendItemCollection legend() {
    var items = new LegendItemCollection();
    List<Chart.Curve> curves = chart.curves();
    if (curves.size() == 1 && curves.get(0).name().equals(chart.y().name())) {
      return items;
    }
    for (int number = 0; number < Math.min(MOST_IN_LEGEND, curves.size()); number++) {
      if (curves.get(number).x().size() > 0) {
        items.add(legendItem(number));
      }
    }
    if (curves.size() > MOST_IN_LEGEND) {
      var more = new LegendItem("+" + (curves.size() - MOST_IN_LEGEND), palette.grid());
      more.setLabelPaint(new Color(palette.ink()));
      items.add(more);
    }
    return items;
  }

  private LegendItem legendItem(int number) {
    Chart.Curve curve = chart.curves().get(number);
    Pen pen = Pen.of(chart, number, palette);
    boolean hidden = framing.hidden().contains(number);
    Color colour = hidden ? palette.grid() : pen.colour();
    LegendItem item =
        switch (curve.style()) {
          case LINE ->
              new LegendItem(
                  curve.name(),
                  null,
                  null,
                  null,
                  new Line2D.Double(-9, 0, 9, 0),
                  pen.stroke(),
                  colour);
          case POINTS -> new LegendItem(curve.name(), null, null, null, pen.marker(4), colour);
          default ->
              new LegendItem(
                  curve.name(), null, null, null, new Rectangle2D.Double(-5, -5, 10, 10), colour);
        };
    item.setSeriesKey(number);
    item.setLabelPaint(hidden ? Color.GRAY : new Color(palette.ink()));
    return item;
  }

  private void addCurve(XYPlot plot, Trace trace, int[] kept, Viewport view, int layer) {
    Pen pen = Pen.of(chart, trace.number(), palette);
    var renderer =
        new XYLineAndShapeRenderer(
            trace.style() == Chart.Style.LINE, trace.style() == Chart.Style.POINTS) {
          private static final long serialVersionUID = 1L;

          /** A point between two gaps is on no line, and would not be seen without a marker. */
          @Override
          public boolean getItemShapeVisible(int series, int item) {
            int point = kept[item];
            return getDefaultShapesVisible()
                || (point == 0 || trace.isGap(point - 1))
                    && (point == trace.x().length - 1 || trace.isGap(point + 1));
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesPaint(0, pen.colour());
    renderer.setSeriesStroke(0, pen.stroke());
    renderer.setSeriesShape(
        0, pen.marker(trace.x().length > 500 ? 1.6 : trace.x().length > 20 ? 2.6 : 4));
    var data = new DefaultXYDataset();
    if (trace.style() == Chart.Style.LINE || trace.style() == Chart.Style.POINTS) {
      data.addSeries(0, new double[][] {pick(trace.x(), kept), pick(trace.y(), kept)});
    } else {
      renderer.addAnnotation(
          new XYShapeAnnotation(filling(trace, kept, view, pen), null, null, pen.colour()),
          Layer.BACKGROUND);
    }
    add(plot, data, renderer, layer);
    if (trace.style() == Chart.Style.POINTS
        && trace.x().length <= MOST_LABELLED
        && chart.kind() == Chart.Kind.PLAIN) {
      Arrays.stream(kept).forEach(point -> plot.addAnnotation(label(trace, point, view)));
    }
  }

  /** The few points that mark something on a curve, such as an intercept, say where they are. */
  private XYTextAnnotation label(Trace trace, int point, Viewport view) {
    double x = trace.x()[point];
    XYTextAnnotation label = text(Figures.show(x, chart.x().unit()), x, trace.y()[point], palette);
    label.setBackgroundPaint(new Color(LABEL_ALPHA << 24 | palette.paper(), true));
    boolean toLeft = x > view.left() + 0.8 * view.width();
    boolean below = trace.y()[point] > view.bottom() + 0.9 * view.height();
    label.setX(x + (toLeft ? -LABEL_GAP : LABEL_GAP) * view.width() / framing.width());
    label.setY(label.getY() + (below ? -LABEL_GAP : LABEL_GAP) * view.height() / framing.height());
    TextAnchor above = toLeft ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT;
    label.setTextAnchor(below ? toLeft ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT : above);
    return label;
  }

  private static void add(
      XYPlot plot, DefaultXYDataset data, XYLineAndShapeRenderer renderer, int layer) {
    renderer.setDefaultCreateEntities(false);
    plot.setDataset(layer, data);
    plot.setRenderer(layer, renderer);
  }

  private static double[] pick(double[] values, int[] kept) {
    return Arrays.stream(kept).mapToDouble(point -> values[point]).toArray();
  }

  private Shape filling(Trace trace, int[] kept, Viewport view, Pen pen) {
    boolean isRose = chart.kind() == Chart.Kind.ROSE;
    double ground = chart.kind() == Chart.Kind.LOG_Y ? view.bottom() : 0;
    if (trace.style() == Chart.Style.BARS) {
      return isRose ? Rose.petals(trace) : bars(trace, kept, ground, pen.turn());
    }
    var area = new Path2D.Double();
    for (int i = 0; i < kept.length; i++) {
      int point = kept[i];
      if (!trace.isGap(point)) {
        double foot = isRose ? 0 : trace.x()[point];
        if (i == 0 || trace.isGap(kept[i - 1])) {
          area.moveTo(foot, ground);
        }
        area.lineTo(trace.x()[point], trace.y()[point]);
        if (i == kept.length - 1 || trace.isGap(kept[i + 1])) {
          area.lineTo(foot, ground);
          area.closePath();
        }
      }
    }
    return area;
  }

  /** The bars of several curves stand side by side. */
  private Shape bars(Trace trace, int[] kept, double ground, int turn) {
    int curves = Pen.count(chart.curves(), Chart.Style.BARS);
    double width = BAR_SHARE * trace.pitch() / curves;
    var bars = new Path2D.Double();
    for (int point : kept) {
      if (!trace.isGap(point)) {
        double left = trace.x()[point] + (turn - curves / 2.0) * width;
        double top = trace.y()[point];
        bars.append(
            new Rectangle2D.Double(left, Math.min(top, ground), width, Math.abs(top - ground)),
            false);
      }
    }
    return bars;
  }

  static XYTextAnnotation text(String words, double x, double y, Palette palette) {
    var text = new XYTextAnnotation(words, x, y);
    text.setFont(SMALL);
    text.setPaint(new Color(palette.ink()));
    return text;
  }
}
