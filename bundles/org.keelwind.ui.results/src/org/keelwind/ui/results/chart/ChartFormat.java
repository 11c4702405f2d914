package org.keelwind.ui.results.chart;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.keelwind.api.Chart;
import org.keelwind.charts.Charts;
import org.keelwind.charts.Framing;
import org.keelwind.core.output.Csv;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.tables.Saving;

/** The files that a chart can be saved as. */
public enum ChartFormat {
  PNG,
  SVG,
  CSV;

  /** Pixels to a point, which is sharp in print. */
  private static final int PNG_ZOOM = 2;

  byte[] content(Chart chart, Framing framing) {
    return switch (this) {
      case PNG -> Charts.png(chart, framing, PNG_ZOOM);
      case SVG -> Charts.svg(chart, framing).getBytes(StandardCharsets.UTF_8);
      case CSV -> Csv.of(Charts.table(chart)).getBytes(StandardCharsets.UTF_8);
    };
  }

  private String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** A name that is typed with the ending of another format gets that format. */
  void save(Shell shell, Chart chart, Framing framing) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(Words.get("chart.exportTitle"));
    dialog.setFileName(chart.key() + ending());
    dialog.setOverwrite(true);
    String file = dialog.open();
    if (file != null) {
      ChartFormat format =
          Stream.of(values())
              .filter(other -> file.toLowerCase(Locale.ROOT).endsWith(other.ending()))
              .findFirst()
              .orElse(this);
      Saving.start(shell, file, () -> format.content(chart, framing));
    }
  }
}
