package org.keelwind.charts;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.text.TextUtils;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.model.Series;

/**
 * A chart as pixels, PNG, SVG or a table, on any thread. With the same fonts installed, the same
 * chart gives the same bytes.
 */
public final class Charts {
  static {
    // A DISPLAY that names no server must not stop a report.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    // Otherwise the name of the y axis reaches SVG as outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  /** Fractional metrics give text the same size at every zoom, and in SVG. */
  static final Map<RenderingHints.Key, Object> HINTS =
      Map.of(
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);

  /** Rows of 0xRRGGBB from the top, and where things are among them. */
  public record Pixels(int width, int height, int[] rgb, Picture picture) {}

  private Charts() {}

  /** The zoom is the number of pixels to a point. */
  public static Pixels pixels(Chart chart, Framing framing, double zoom) {
    BufferedImage image = image(framing, zoom);
    Picture picture = draw(chart, framing, zoom, image);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return new Pixels(image.getWidth(), image.getHeight(), rgb, picture);
  }

  public static byte[] png(Chart chart, Framing framing, double zoom) {
    BufferedImage image = image(framing, zoom);
    draw(chart, framing, zoom, image);
    try {
      return ChartUtils.encodeAsPNG(image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * One {@code svg} element, which is a file of its own and also fits into HTML. It has no ids,
   * scripts or links, so any number can share a page.
   */
  public static String svg(Chart chart, Framing framing) {
    var graphics = new SvgGraphics(graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)));
    new Plotter(chart, framing).draw(graphics);
    return graphics.document(chart.title(), framing.width(), framing.height());
  }

  /** Every point: a column for each curve if they share their x, and otherwise a row each. */
  public static Table table(Chart chart) {
    List<Chart.Curve> curves = chart.curves();
    Table.Builder table = Table.builder(chart.key(), chart.title());
    if (curves.stream().map(Chart.Curve::x).distinct().count() == 1) {
      table.column(chart.x().name(), chart.x().unit());
      curves.forEach(curve -> table.column(curve.name(), chart.y().unit()));
      Series x = curves.get(0).x();
      for (int point = 0; point < x.size(); point++) {
        Object[] row = new Object[curves.size() + 1];
        for (int column = 0; column < row.length; column++) {
          row[column] = (column == 0 ? x : curves.get(column - 1).y()).get(point);
        }
        table.row(row);
      }
      return table.build();
    }
    table
        .column("curve", "")
        .column(chart.x().name(), chart.x().unit())
        .column(chart.y().name(), chart.y().unit());
    for (Chart.Curve curve : curves) {
      for (int point = 0; point < curve.x().size(); point++) {
        table.row(curve.name(), curve.x().get(point), curve.y().get(point));
      }
    }
    return table.build();
  }

  private static BufferedImage image(Framing framing, double zoom) {
    return new BufferedImage(
        (int) Math.max(1, Math.round(framing.width() * zoom)),
        (int) Math.max(1, Math.round(framing.height() * zoom)),
        BufferedImage.TYPE_INT_RGB);
  }

  private static Picture draw(Chart chart, Framing framing, double zoom, BufferedImage image) {
    Graphics2D graphics = graphics(image);
    try {
      graphics.scale(zoom, zoom);
      return new Plotter(chart, framing).draw(graphics);
    } finally {
      graphics.dispose();
    }
  }

  static Graphics2D graphics(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.addRenderingHints(HINTS);
    return graphics;
  }
}
