package org.keelwind.report.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Assessment;
import org.keelwind.physics.rigid.NoSolutionException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Takes shapes in metres, and fits them to one scale in a frame with rulers. */
final class Sheet {
  private static final double WIDTH = 700;
  private static final double LEFT = 62;
  private static final double BELOW = 38;
  private static final double EDGE = 8;
  private static final double PADDING = 26;
  private static final double LETTER = 6;
  private static final double TEXT_HEIGHT = 12;
  private static final int LONGEST_LABEL = 28;

  private record Shape(String look, List<Coordinate> points, boolean closed) {}

  private record Mark(String look, Coordinate at, String label) {}

  private record Level(String look, double height) {}

  private final String title;
  private final String across;
  private final String up;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final Set<String> omissions = new LinkedHashSet<>();
  private final Envelope extent = new Envelope();
  private double scale;
  private double height;

  Sheet(String title, String across, String up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Draws a part, or notes why it cannot be. */
  void attempt(Runnable part) {
    try {
      part.run();
    } catch (NotAssessedException | NoSolutionException | IllegalArgumentException e) {
      omissions.add(Assessment.reason(e));
    }
  }

  void line(String look, List<Coordinate> points) {
    add(new Shape(look, points, false));
  }

  void area(String look, List<Coordinate> points) {
    add(new Shape(look, points, true));
  }

  private void add(Shape shape) {
    if (shape.points.size() > 1 && shape.points.stream().allMatch(Coordinate::isValid)) {
      shapes.add(shape);
      shape.points.forEach(extent::expandToInclude);
    }
  }

  /** A dot, unless the look is empty, with a label where there is room for one. */
  void mark(String look, Coordinate at, String label) {
    marks.add(
        new Mark(
            look,
            at,
            label.codePointCount(0, label.length()) > LONGEST_LABEL
                ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL)) + "…"
                : label));
    extent.expandToInclude(at);
  }

  /** Fills the frame below a height. */
  void below(String look, double level) {
    levels.add(new Level(look, level));
  }

  Figure finish(double tallest) {
    if (extent.isNull()) {
      return new Figure(title, "", List.copyOf(omissions));
    }
    levels.forEach(level -> extent.expandToInclude(extent.getMinX(), level.height));
    scale =
        Math.min(
            (WIDTH - LEFT - EDGE - 2 * PADDING) / Math.max(extent.getWidth(), 10),
            (tallest - 2 * PADDING) / Math.max(extent.getHeight(), 10));
    height = Math.max(110, Math.ceil(extent.getHeight() * scale + 2 * PADDING));
    var svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" role=\"img\" viewBox=\"0 0 ");
    svg.append(number(WIDTH))
        .append(' ')
        .append(number(EDGE + height + BELOW))
        .append("\"><title>")
        .append(Markup.escape(title))
        .append("</title>\n");
    levels.forEach(level -> svg.append(box(level.look, down(level.height))));
    rulers(svg);
    shapes.stream().map(this::path).distinct().forEach(svg::append);
    marks(svg);
    svg.append(box("frame", EDGE)).append("</svg>");
    return new Figure(title, svg.toString(), List.copyOf(omissions));
  }

  private double right(double x) {
    return (LEFT + WIDTH - EDGE) / 2 + (x - extent.centre().x) * scale;
  }

  private double down(double y) {
    return EDGE + height / 2 - (y - extent.centre().y) * scale;
  }

  private String box(String look, double top) {
    return "<path class=\""
        + look
        + "\" d=\"M"
        + pair(LEFT, top)
        + "H"
        + number(WIDTH - EDGE)
        + "V"
        + number(EDGE + height)
        + "H"
        + number(LEFT)
        + "Z\"/>\n";
  }

  private String path(Shape shape) {
    return shape.points.stream()
        .map(point -> pair(right(point.x), down(point.y)))
        .collect(
            Collectors.joining(
                "L",
                "<path class=\"" + shape.look + "\" d=\"M",
                (shape.closed ? "Z" : "") + "\"/>\n"));
  }

  private void rulers(StringBuilder svg) {
    var grid = new StringBuilder();
    for (BigDecimal x : ticks(extent.centre().x, WIDTH - LEFT - EDGE, 60)) {
      double at = right(x.doubleValue());
      grid.append('M').append(pair(at, EDGE)).append('v').append(number(height));
      svg.append(text("middle", at, EDGE + height + 14, x.toPlainString()));
    }
    for (BigDecimal y : ticks(extent.centre().y, height, height < 250 ? 25 : 60)) {
      double at = down(y.doubleValue());
      grid.append('M').append(pair(LEFT, at)).append('H').append(number(WIDTH - EDGE));
      svg.append(text("end", LEFT - 4, at + 3, y.toPlainString()));
    }
    svg.append("<path class=\"grid\" d=\"")
        .append(grid)
        .append("\"/>\n")
        .append(text("middle", (LEFT + WIDTH) / 2, EDGE + height + 31, across + " [m]"))
        .append("<g transform=\"rotate(-90)\">")
        .append(text("middle", -(EDGE + height / 2), 11, up + " [m]"))
        .append("</g>\n");
  }

  /** At steps of 1, 2 or 5 times a power of ten, at least a gap apart on the sheet. */
  private List<BigDecimal> ticks(double centre, double length, double gap) {
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(gap / scale)));
    BigDecimal step =
        IntStream.of(1, 2, 5)
            .mapToObj(n -> decade.multiply(BigDecimal.valueOf(n)))
            .filter(one -> one.doubleValue() >= gap / scale)
            .findFirst()
            .orElse(decade.scaleByPowerOfTen(1));
    double reach = (length / 2 - 4) / scale;
    double first = Math.ceil((centre - reach) / step.doubleValue());
    return IntStream.rangeClosed(0, (int) (length / gap))
        .mapToObj(i -> BigDecimal.valueOf(first + i).multiply(step).stripTrailingZeros())
        .filter(tick -> tick.doubleValue() <= centre + reach)
        .toList();
  }

  private void marks(StringBuilder svg) {
    List<Envelope> taken = new ArrayList<>();
    var labels = new StringBuilder();
    for (Mark mark : marks) {
      double x = right(mark.at.x);
      double y = down(mark.at.y);
      if (!mark.look.isEmpty()) {
        svg.append(
            "<circle class=\""
                + mark.look
                + "\" cx=\""
                + number(x)
                + "\" cy=\""
                + number(y)
                + "\" r=\""
                + (marks.size() > 100 ? 2 : 3)
                + "\"/>\n");
      }
      double half = mark.label.length() * LETTER / 2;
      double middle = Math.max(LEFT + half, Math.min(WIDTH - EDGE - half, x));
      for (double base : mark.label.isEmpty() ? new double[0] : new double[] {y - 6, y + 14}) {
        var room = new Envelope(middle - half, middle + half, base - TEXT_HEIGHT + 2, base);
        if (taken.stream().noneMatch(room::intersects)) {
          taken.add(room);
          labels.append(text("middle", middle, base, mark.label));
          break;
        }
      }
    }
    svg.append("<g class=\"labels\">").append(labels).append("</g>\n");
  }

  private static String text(String anchor, double x, double y, String words) {
    return "<text text-anchor=\""
        + anchor
        + "\" x=\""
        + number(x)
        + "\" y=\""
        + number(y)
        + "\">"
        + Markup.escape(words)
        + "</text>\n";
  }

  private static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }
}
