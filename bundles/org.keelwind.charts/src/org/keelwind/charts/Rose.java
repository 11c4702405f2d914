package org.keelwind.charts;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.keelwind.api.Figures;
import org.keelwind.model.Series;

/** The rings, spokes and petals of a rose, with north up and bearings clockwise. */
final class Rose {
  private static final int SPOKE_STEP = 30;
  private static final List<String> QUARTERS = List.of("N", "E", "S", "W");
  private static final double PETAL_SHARE = 0.88;
  private static final int ARC_STEPS = 6;
  private final double step;
  private final int rings;
  private final double scaleBearing;

  Rose(List<Trace> traces) {
    double reach =
        traces.stream()
            .flatMapToDouble(trace -> trace.points().mapToDouble(trace.curve().y()::get))
            .filter(radius -> radius > 1e-100 && radius < 1e100)
            .max()
            .orElse(1);
    step = Ruler.step(reach, 6);
    rings = (int) Math.ceil(reach / step);
    scaleBearing =
        IntStream.iterate(SPOKE_STEP / 2, bearing -> bearing < 360, bearing -> bearing + SPOKE_STEP)
            .boxed()
            // Near east and west the labels of the rings would run into each other.
            .filter(bearing -> Math.abs(bearing % 180 - 90) > SPOKE_STEP)
            .min(Comparator.comparingDouble(bearing -> reachNear(traces, bearing)))
            .orElseThrow();
  }

  private static double reachNear(List<Trace> traces, double bearing) {
    return traces.stream()
        .flatMapToDouble(
            trace ->
                trace
                    .points()
                    .filter(
                        point ->
                            Math.abs(
                                    Math.IEEEremainder(trace.curve().x().get(point) - bearing, 360))
                                < SPOKE_STEP)
                    .mapToDouble(trace.curve().y()::get))
        .max()
        .orElse(0);
  }

  Viewport whole() {
    double edge = 1.27 * rings * step;
    return new Viewport(-edge, edge, -edge, edge);
  }

  void addWeb(XYPlot plot, XYLineAndShapeRenderer lowest, Palette palette, String unit) {
    var web = new Path2D.Double();
    for (int ring = 1; ring <= rings; ring++) {
      double radius = ring * step;
      web.append(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), false);
      plot.addAnnotation(label(Figures.show(radius, unit), scaleBearing, radius, palette));
    }
    for (int bearing = 0; bearing < 360; bearing += SPOKE_STEP) {
      web.moveTo(0, 0);
      lineTo(web, bearing, rings * step);
      String name = bearing % 90 == 0 ? QUARTERS.get(bearing / 90) : bearing + "°";
      plot.addAnnotation(label(name, bearing, 1.15 * rings * step, palette));
    }
    lowest.addAnnotation(
        new XYShapeAnnotation(web, Plotter.THIN, palette.grid()), Layer.BACKGROUND);
  }

  private static XYTextAnnotation label(
      String text, double bearing, double radius, Palette palette) {
    double angle = Math.toRadians(bearing);
    return Plotter.text(text, radius * Math.sin(angle), radius * Math.cos(angle), palette);
  }

  /** A wedge from the centre for each point, nearly as wide as the least step between bearings. */
  static Shape petals(Trace trace) {
    Series bearings = trace.curve().x();
    double width =
        PETAL_SHARE
            * Math.min(90, Trace.leastStep(trace.points().mapToDouble(bearings::get), SPOKE_STEP));
    var petals = new Path2D.Double();
    for (int point : trace.points().toArray()) {
      petals.moveTo(0, 0);
      for (int part = 0; part <= ARC_STEPS; part++) {
        lineTo(
            petals,
            bearings.get(point) + width * ((double) part / ARC_STEPS - 0.5),
            trace.curve().y().get(point));
      }
      petals.closePath();
    }
    return petals;
  }

  private static void lineTo(Path2D path, double bearing, double radius) {
    double angle = Math.toRadians(bearing);
    path.lineTo(radius * Math.sin(angle), radius * Math.cos(angle));
  }
}
