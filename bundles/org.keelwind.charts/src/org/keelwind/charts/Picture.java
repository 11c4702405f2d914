package org.keelwind.charts;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.LegendItemEntity;
import org.keelwind.api.Chart;

/** Where the parts of a drawn chart lie, in points from its top left corner. */
public final class Picture {
  private static final double REACH = 30;
  private final Chart chart;
  private final Viewport viewport;
  private final Map<Trace, int[]> drawn;
  private final Box area;
  private final Map<Integer, Box> legend = new HashMap<>();

  /** A rectangle on the picture. */
  public record Box(double x, double y, double width, double height) {
    static Box of(Rectangle2D bounds) {
      return new Box(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
    }

    public boolean contains(double across, double down) {
      return across >= x && across <= x + width && down >= y && down <= y + height;
    }
  }

  /** A point of a curve: its own values, and where it is drawn. */
  public record Reading(String curve, double x, double y, double across, double down) {}

  Picture(Chart chart, Viewport viewport, Map<Trace, int[]> drawn, ChartRenderingInfo info) {
    this.chart = chart;
    this.viewport = viewport;
    this.drawn = drawn;
    area = Box.of(info.getPlotInfo().getDataArea());
    for (Object entity : info.getEntityCollection().getEntities()) {
      if (entity instanceof LegendItemEntity item && item.getSeriesKey() instanceof Integer curve) {
        legend.put(curve, Box.of(item.getArea().getBounds2D()));
      }
    }
  }

  public Chart chart() {
    return chart;
  }

  public Viewport viewport() {
    return viewport;
  }

  /** The part between the axes. */
  public Box area() {
    return area;
  }

  /** The x of the {@link #viewport} at a place. */
  public double x(double across) {
    return viewport.left() + (across - area.x) / area.width * viewport.width();
  }

  public double y(double down) {
    return viewport.top() - (down - area.y) / area.height * viewport.height();
  }

  public double across(double x) {
    return area.x + (x - viewport.left()) / viewport.width() * area.width;
  }

  public double down(double y) {
    return area.y + (viewport.top() - y) / viewport.height() * area.height;
  }

  /** The number of the curve whose entry in the legend is at a place. */
  public Optional<Integer> legendAt(double across, double down) {
    return legend.entrySet().stream()
        .filter(entry -> entry.getValue().contains(across, down))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The point in sight that is nearest to a place, if one is near. A marker outranks a line. */
  public Optional<Reading> nearest(double across, double down) {
    Reading nearest = null;
    double least = REACH;
    for (Map.Entry<Trace, int[]> entry : drawn.entrySet()) {
      Trace trace = entry.getKey();
      double lead = trace.style() == Chart.Style.POINTS ? 4 : 0;
      for (int point : entry.getValue()) {
        double x = across(trace.x()[point]);
        double y = down(trace.y()[point]);
        double distance = Math.sqrt((x - across) * (x - across) + (y - down) * (y - down)) - lead;
        if (distance <= least && area.contains(x, y)) {
          least = distance;
          Chart.Curve curve = trace.curve();
          nearest = new Reading(curve.name(), curve.x().get(point), curve.y().get(point), x, y);
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
