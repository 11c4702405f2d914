package org.keelwind.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.charts.Charts;
import org.keelwind.core.output.Csv;
import org.keelwind.core.series.SeriesWriter;
import org.keelwind.physics.coupling.Channel;

/** The report sends its readers to CSV for long tables, so names must stay text there too. */
class CsvTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1+1"})
  void aNameIsNoFormulaInATableAChartOrATimeSeries(String name) throws Exception {
    String text = "'" + name;
    assertEquals(
        text + "\n" + text + "\n",
        Csv.of(Table.builder("t", "T").column(name, "").row(name).build()));

    var axis = new Chart.Axis(name, "");
    var curve = Chart.Curve.of(name, Chart.Style.LINE, new double[] {-1}, new double[] {2});
    assertEquals(
        text + "," + text + "\n-1,2\n",
        Csv.of(Charts.table(new Chart("c", "C", Chart.Kind.PLAIN, axis, axis, List.of(curve)))));

    Path file = folder.resolve("run.csv");
    try (SeriesWriter writer = SeriesWriter.open(file, List.of(new Channel(name, "m")), "")) {
      writer.commit();
    }
    assertEquals("Time," + text + "\n", Files.readString(file));
  }
}
