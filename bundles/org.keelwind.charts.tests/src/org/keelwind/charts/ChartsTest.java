package org.keelwind.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Table;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ChartsTest {
  private static final Framing FRAMING = Framing.of(600, 400);

  private static Chart chart(Kind kind, Curve... curves) {
    return new Chart(
        "key", "Title", kind, new Chart.Axis("x", "m"), new Chart.Axis("y", "N"), List.of(curves));
  }

  private static double[] of(double... values) {
    return values;
  }

  private static int colourAt(Charts.Pixels pixels, double x, double y) {
    int across = (int) pixels.picture().across(x);
    int down = (int) pixels.picture().down(y);
    return pixels.rgb()[down * pixels.width() + across] & 0xFFFFFF;
  }

  private static List<String> texts(String svg) throws Exception {
    Document parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    NodeList nodes = parsed.getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyStyleLeavesItsMarkAndTheSameBytes(Kind kind) throws Exception {
    for (Style style : Style.values()) {
      Chart chart = chart(kind, Curve.of("curve", style, of(10, 40, 70, 100), of(1, 5, 3, 8)));
      int[] drawn = Charts.pixels(chart, FRAMING, 1).rgb();
      long blue =
          Arrays.stream(drawn)
              .limit(600 * 340)
              .filter(rgb -> (rgb & 0xFF) > (rgb >> 16 & 0xFF) + 30)
              .count();
      assertTrue(blue > 80, style + " coloured " + blue + " pixels");
      assertEquals(Charts.svg(chart, FRAMING), Charts.svg(chart, FRAMING));
      assertTrue(texts(Charts.svg(chart, FRAMING)).contains("curve"));
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void curvesWithNothingToDrawStillGiveAChart(Kind kind) throws Exception {
    for (Style style : Style.values()) {
      for (double[] values :
          List.of(
              of(),
              of(0),
              of(5, 5),
              of(Double.NaN, -1, Double.POSITIVE_INFINITY),
              of(-1e308, 1e308))) {
        Chart chart = chart(kind, Curve.of("odd", style, values, values));
        assertTrue(texts(Charts.svg(chart, FRAMING)).get(0).startsWith("Title"));
        assertEquals(100, Charts.pixels(chart, Framing.of(10, 10), 1).rgb().length);
      }
    }
  }

  @Test
  void aRosePointsClockwiseFromNorth() {
    Charts.Pixels rose =
        Charts.pixels(
            chart(Kind.ROSE, Curve.of("wind", Style.BARS, of(0, 90, 180, 270), of(1, 10, 1, 1))),
            FRAMING,
            1);
    assertEquals(0x0072B2, colourAt(rose, 7, 1));
    assertEquals(Palette.LIGHT.paper(), colourAt(rose, -7, 1));
    assertEquals(Palette.LIGHT.paper(), colourAt(rose, 1, 7));
  }

  @Test
  void aPlanHasOneScale() {
    Picture plan =
        Charts.pixels(
                chart(Kind.TO_SCALE, Curve.of("line", Style.LINE, of(0, 800), of(0, 20))),
                FRAMING,
                2)
            .picture();
    assertEquals(plan.across(100) - plan.across(0), plan.down(0) - plan.down(100), 0.2);
  }

  @Test
  void aLogarithmicAxisHasDecadesAndLargeForcesAPrefix() throws Exception {
    Chart chart = chart(Kind.LOG_X, Curve.of("level", Style.LINE, of(1, 10_000), of(0, 4e7)));
    List<String> texts = texts(Charts.svg(chart, FRAMING));
    assertTrue(
        texts.containsAll(List.of("1", "10", "100", "1000", "y [MN]", "40")), texts::toString);
  }

  @Test
  void aLongSeriesKeepsItsOnePeakAndReadsOutExactly() {
    double[] time = IntStream.range(0, 100_000).mapToDouble(i -> i * 0.05).toArray();
    double[] surge = Arrays.stream(time).map(Math::sin).toArray();
    surge[61_237] = 7.25;
    Chart chart = chart(Kind.PLAIN, Curve.of("surge", Style.LINE, time, surge));
    Picture picture = Charts.pixels(chart, FRAMING, 1).picture();
    Picture.Reading peak =
        picture.nearest(picture.across(time[61_237]) + 3, picture.down(7.25)).orElseThrow();
    assertEquals(List.of(time[61_237], 7.25), List.of(peak.x(), peak.y()));
    assertTrue(Charts.svg(chart, FRAMING).length() < 60_000);
    assertEquals(100_000, Charts.table(chart).rows().size());
  }

  @Test
  void aGapBreaksTheLine() {
    Charts.Pixels broken =
        Charts.pixels(
            chart(
                Kind.PLAIN,
                Curve.of("a", Style.AREA, of(0, 4, 5, 6, 10), of(1, 1, Double.NaN, 1, 1))),
            FRAMING,
            1);
    assertNotEquals(Palette.LIGHT.paper(), colourAt(broken, 3.5, 0.53));
    assertEquals(Palette.LIGHT.paper(), colourAt(broken, 4.5, 0.53));
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String svg =
        Charts.svg(
            chart(Kind.PLAIN, Curve.of("<b>&é\u0001x", Style.LINE, of(0, 1), of(0, 1))), FRAMING);
    assertTrue(texts(svg).contains("<b>&é x"));
  }

  @Test
  void curvesWithTheirOwnXAreListedOneBelowTheOther() {
    Table table =
        Charts.table(
            chart(
                Kind.PLAIN,
                Curve.of("a", Style.LINE, of(1), of(2)),
                Curve.of("b", Style.LINE, of(3), of(4))));
    assertEquals(List.of(List.of("a", 1.0, 2.0), List.of("b", 3.0, 4.0)), table.rows());
  }
}
