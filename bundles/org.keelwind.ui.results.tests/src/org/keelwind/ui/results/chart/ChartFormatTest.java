package org.keelwind.ui.results.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Chart;
import org.keelwind.charts.Framing;

class ChartFormatTest {
  private static final Chart CHART =
      new Chart(
          "key",
          "Title",
          Chart.Kind.PLAIN,
          new Chart.Axis("time", "s"),
          new Chart.Axis("sway", "m"),
          List.of(
              Chart.Curve.of(
                  "=hull",
                  Chart.Style.LINE,
                  new double[] {0, 0.5},
                  new double[] {-1, 1.23456789})));

  @Test
  void csvHasEveryDigitAndKeepsNamesAsText() {
    assertEquals(
        "time [s],'=hull [m]\n0,-1\n0.5,1.23456789\n",
        new String(ChartFormat.CSV.content(CHART, Framing.of(300, 200)), StandardCharsets.UTF_8));
  }

  @Test
  void pngHasTwiceThePixelsOfTheScreen() {
    var image =
        new ImageData(
            new ByteArrayInputStream(ChartFormat.PNG.content(CHART, Framing.of(300, 200))));
    assertEquals(List.of(600, 400), List.of(image.width, image.height));
  }
}
