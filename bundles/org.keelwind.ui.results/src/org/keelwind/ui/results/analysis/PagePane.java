package org.keelwind.ui.results.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.keelwind.api.Table;
import org.keelwind.ui.Background;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.results.Picks;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.chart.ChartCanvas;
import org.keelwind.ui.results.chart.ChartFormat;
import org.keelwind.ui.results.checks.CheckTable;
import org.keelwind.ui.results.playback.Player;
import org.keelwind.ui.tables.DataTable;
import org.keelwind.ui.tables.ResultRows;

/** The widgets of one page. They stay from run to run, with their zoom, sort and selection. */
final class PagePane {
  private final Composite body;
  private final Label values;
  private final Composite grid;
  private final Picks picks;
  private final List<Consumer<Page.Part>> takers = new ArrayList<>();
  private final List<ChartCanvas> charts = new ArrayList<>();
  private final Map<Control, Runnable> exports = new LinkedHashMap<>();
  private Map<String, EObject> elements = Map.of();
  private Optional<Player> player = Optional.empty();
  private Page page;

  PagePane(Composite parent, Page first, Picks picks) {
    this.picks = picks;
    page = first;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    values = new Label(body, SWT.WRAP);
    grid = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid);
    for (Page.Part part : first.parts()) {
      GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(add(part));
    }
    grid.addListener(SWT.Resize, event -> arrange());
  }

  /** Charts go side by side where that leaves each nearer to the shape of a page. */
  private void arrange() {
    Point size = grid.getSize();
    int count = page.parts().size();
    int columns =
        charts.size() < count
            ? 1
            : (int) Math.round(Math.sqrt(count * size.x / (1.1 * Math.max(1, size.y))));
    columns = Math.max(1, Math.min(count, columns));
    int rows = Math.max(1, (count + columns - 1) / columns);
    GridLayoutFactory.fillDefaults()
        .numColumns(Math.max(1, (count + rows - 1) / rows))
        .equalWidth(true)
        .spacing(0, 0)
        .applyTo(grid);
    grid.layout();
  }

  Control control() {
    return body;
  }

  List<ChartCanvas> charts() {
    return charts;
  }

  Optional<Player> player() {
    return player;
  }

  boolean suits(Page next) {
    return page.keys().equals(next.keys());
  }

  void show(Page next, Map<String, EObject> named) {
    page = next;
    elements = named;
    values.setText(
        Messages.literal(
            next.values().stream()
                .map(
                    value ->
                        (Words.title(value.key()) + ": " + Words.figure(value))
                            .replace(' ', '\u00a0'))
                .collect(Collectors.joining("  ·  "))));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(4, 4)
        .exclude(next.values().isEmpty())
        .applyTo(values);
    values.setVisible(!next.values().isEmpty());
    for (int i = 0; i < takers.size(); i++) {
      takers.get(i).accept(next.parts().get(i));
    }
    body.layout();
  }

  boolean canExport() {
    return !exports.isEmpty();
  }

  /** Exports the part that has the focus, or else the first. */
  void export() {
    exports.entrySet().stream()
        .min(Comparator.comparing(entry -> !entry.getKey().isFocusControl()))
        .ifPresent(entry -> entry.getValue().run());
  }

  private Control add(Page.Part part) {
    if (part instanceof Page.OfChart first) {
      var chart = new ChartCanvas(grid, first.chart());
      charts.add(chart);
      takers.add(next -> chart.show(((Page.OfChart) next).chart()));
      exports.put(chart.control(), () -> chart.export(ChartFormat.PNG));
      return chart.control();
    }
    if (part instanceof Page.OfTable first) {
      return addTable(first.table().key());
    }
    if (part instanceof Page.OfPlayback first) {
      var shown = new Player(grid, first.finished());
      player = Optional.of(shown);
      takers.add(next -> shown.show(((Page.OfPlayback) next).finished()));
      return shown.control();
    }
    if (part instanceof Page.OfChecks) {
      var checks = new CheckTable(grid, picks);
      takers.add(next -> checks.show(((Page.OfChecks) next).checks()));
      exports.put(checks.table().canvas(), checks.table()::exportCsv);
      return checks.control();
    }
    var notes = new StyledText(grid, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    notes.setMargins(8, 6, 8, 6);
    notes.setAlwaysShowScrollBars(false);
    takers.add(next -> notes.setText(String.join("\n\n", ((Page.OfNotes) next).notes())));
    return notes;
  }

  private Control addTable(String key) {
    int place = takers.size();
    var box = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(2, 0, 4, 0).spacing(0, 3).applyTo(box);
    var title = new Label(box, SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(2, 0)
        .applyTo(title);
    var table = new DataTable(box, key);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table.control());
    takers.add(
        next -> {
          var part = (Page.OfTable) next;
          title.setText(Messages.literal(part.table().title()));
          table.show(new ResultRows(part.table(), part.colour()));
          box.layout();
        });
    table.onSelect(() -> picks.pick(element(table, place)));
    table.onOpen(
        () ->
            element(table, place)
                .ifPresent(element -> Background.later(box, () -> OpenEditors.show(element))));
    exports.put(table.canvas(), table::exportCsv);
    return box;
  }

  /** The element that the selected cell names, or else its row, or else its column's heading. */
  private Optional<EObject> element(DataTable shown, int place) {
    Table table = ((Page.OfTable) page.parts().get(place)).table();
    return shown.selected().stream()
        .limit(1)
        .map(table.rows()::get)
        .flatMap(
            row -> {
              int column = Math.min(shown.column(), row.size() - 1);
              List<String> heading = List.of(table.columns().get(column).name().split(" "));
              return Stream.of(List.of(row.get(column)), row, heading).flatMap(List::stream);
            })
        .filter(String.class::isInstance)
        .flatMap(name -> Stream.ofNullable(elements.get(name)))
        .filter(Services.session()::holds)
        .findFirst();
  }
}
