package org.keelwind.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes what JFreeChart draws as SVG: flat colours, rectangular clips, and text as text. */
final class SvgGraphics extends ShapeGraphics {
  private static final String COMMANDS = "MLQCZ";
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
  private final List<Mark> marks;

  /** An element, and the opening tag of the viewport that clips it, or nothing. */
  private record Mark(String clip, String element) {}

  SvgGraphics(Graphics2D state) {
    this(state, new ArrayList<>());
  }

  private SvgGraphics(Graphics2D state, List<Mark> marks) {
    super(state);
    this.marks = marks;
  }

  String document(String title, int width, int height) {
    var text = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    text.append(box(new Rectangle(width, height)))
        .append(
            " font-family=\"DejaVu Sans,Verdana,sans-serif\" stroke-linejoin=\"bevel\">\n<title>")
        .append(escaped(title))
        .append("</title>\n");
    String clip = "";
    for (Mark mark : marks) {
      if (!mark.clip.equals(clip)) {
        text.append(clip.isEmpty() ? "" : "</svg>\n").append(mark.clip);
        clip = mark.clip;
      }
      text.append(mark.element).append('\n');
    }
    return text.append(clip.isEmpty() ? "" : "</svg>\n").append("</svg>\n").toString();
  }

  @Override
  public Graphics create() {
    return new SvgGraphics(copyOfState(), marks);
  }

  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke stroke) {
      float[] dashes = Objects.requireNonNullElse(stroke.getDashArray(), new float[0]);
      String pattern =
          IntStream.range(0, dashes.length)
              .mapToObj(i -> number(dashes[i]))
              .collect(Collectors.joining(" "));
      addPath(
          shape,
          " fill=\"none\""
              + paint("stroke")
              + attribute("stroke-width", stroke.getLineWidth())
              + (pattern.isEmpty() ? "" : " stroke-dasharray=\"" + pattern + "\""));
    } else {
      fill(getStroke().createStrokedShape(shape));
    }
  }

  @Override
  public void fill(Shape shape) {
    addPath(shape, paint("fill"));
  }

  /** The length is stated, so that a reader with another font keeps the layout. */
  @Override
  public void drawString(String text, float x, float y) {
    String words = text.strip();
    AffineTransform at = getTransform();
    at.translate(x + width(text.substring(0, text.indexOf(words))), y);
    double[] matrix = new double[6];
    at.getMatrix(matrix);
    add(
        "<text transform=\"matrix("
            + Arrays.stream(matrix).mapToObj(SvgGraphics::number).collect(Collectors.joining(" "))
            + ")\""
            + attribute("font-size", getFont().getSize2D())
            + (getFont().isBold() ? " font-weight=\"bold\"" : "")
            + attribute("textLength", width(words))
            + " lengthAdjust=\"spacingAndGlyphs\""
            + paint("fill")
            + ">"
            + escaped(words)
            + "</text>");
  }

  private double width(String text) {
    return getFont().getStringBounds(text, getFontRenderContext()).getWidth();
  }

  private void addPath(Shape shape, String look) {
    var path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator parts = shape.getPathIterator(getTransform());
        !parts.isDone();
        parts.next()) {
      int kind = parts.currentSegment(at);
      path.append(COMMANDS.charAt(kind));
      for (int i = 0; i < COORDINATES[kind]; i++) {
        path.append(i == 0 ? "" : " ").append(number(at[i]));
      }
    }
    if (!path.isEmpty()) {
      add("<path d=\"" + path + "\"" + look + "/>");
    }
  }

  /** An inner viewport clips without the id that a clip path needs. */
  private void add(String element) {
    Shape clip = getClip();
    if (clip == null) {
      marks.add(new Mark("", element));
    } else {
      Rectangle2D box = getTransform().createTransformedShape(clip).getBounds2D();
      marks.add(
          new Mark(
              "<svg" + attribute("x", box.getX()) + attribute("y", box.getY()) + box(box) + ">\n",
              element));
    }
  }

  private static String box(Rectangle2D box) {
    return attribute("width", box.getWidth())
        + attribute("height", box.getHeight())
        + " viewBox=\""
        + DoubleStream.of(box.getX(), box.getY(), box.getWidth(), box.getHeight())
            .mapToObj(SvgGraphics::number)
            .collect(Collectors.joining(" "))
        + "\"";
  }

  private String paint(String role) {
    Color colour = getColor();
    return " %s=\"#%06x\"".formatted(role, colour.getRGB() & 0xFFFFFF)
        + (colour.getAlpha() == 255 ? "" : attribute(role + "-opacity", colour.getAlpha() / 255.0));
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escaped(String text) {
    return NOT_IN_XML
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
