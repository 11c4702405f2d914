package org.keelwind.ui.results.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.playback.Player;
import org.keelwind.ui.results.run.Finished;
import org.keelwind.ui.tables.Tint;

/**
 * Parts of a result that are shown together.
 *
 * @param values written in a line above the parts
 */
record Page(String name, List<Value> values, List<Part> parts) {
  /** One thing on a page. Its key tells it from the others, from run to run. */
  sealed interface Part {
    String key();

    String icon();
  }

  record OfChart(Chart chart) implements Part {
    @Override
    public String key() {
      return "chart " + chart.key();
    }

    @Override
    public String icon() {
      return "chart";
    }
  }

  record OfTable(Table table, Optional<Tint.Kind> colour) implements Part {
    @Override
    public String key() {
      return "table " + table.key();
    }

    @Override
    public String icon() {
      return "table";
    }
  }

  record OfChecks(List<Check> checks) implements Part {
    @Override
    public String key() {
      return "checks";
    }

    @Override
    public String icon() {
      return checks.get(0).verdict().key();
    }
  }

  record OfNotes(List<String> notes) implements Part {
    @Override
    public String key() {
      return "notes";
    }

    @Override
    public String icon() {
      return "notes";
    }
  }

  record OfPlayback(Finished finished) implements Part {
    @Override
    public String key() {
      return "playback";
    }

    @Override
    public String icon() {
      return "run";
    }
  }

  static Page of(String name, Part part) {
    return new Page(name, List.of(), List.of(part));
  }

  List<String> keys() {
    return parts.stream().map(Part::key).toList();
  }

  String icon() {
    return parts.isEmpty() ? "values" : parts.get(0).icon();
  }

  /** All of a result: values, checks and notes, then a page for each chart and table. */
  static List<Page> whole(Finished finished, Function<Table, Optional<Tint.Kind>> colours) {
    Result result = finished.result();
    List<Page> pages = new ArrayList<>();
    if (!result.values().isEmpty()) {
      pages.add(
          of(Words.get("page.values"), new OfTable(table(result.values()), Optional.empty())));
    }
    pages.addAll(checksAndNotes(finished));
    result.charts().forEach(chart -> pages.add(of(chart.title(), new OfChart(chart))));
    result
        .tables()
        .forEach(table -> pages.add(of(table.title(), new OfTable(table, colours.apply(table)))));
    return pages;
  }

  /** The playback, if the result is that of a simulation. */
  static Optional<Page> playback(Finished finished) {
    return Optional.of(finished)
        .filter(Player::suits)
        .map(run -> of(Words.get("play.page"), new OfPlayback(run)));
  }

  /** What no view may leave out, since it says how far the figures hold. */
  static List<Page> checksAndNotes(Finished finished) {
    List<Page> pages = new ArrayList<>();
    if (!finished.checks().isEmpty()) {
      pages.add(
          of(Words.get("page.checks", finished.checks().size()), new OfChecks(finished.checks())));
    }
    List<String> notes = finished.result().notes();
    if (!notes.isEmpty()) {
      pages.add(of(Words.get("page.notes", notes.size()), new OfNotes(notes)));
    }
    return pages;
  }

  /** A row of numbers takes a line for each. */
  private static Table table(List<Value> values) {
    Table.Builder table =
        Table.builder("values", Words.get("page.values"))
            .column(Words.get("column.quantity"), "")
            .column(Words.get("column.value"), "")
            .column(Words.get("column.unit"), "");
    for (Value value : values) {
      double[] numbers = value.numbers();
      for (int i = 0; i < numbers.length; i++) {
        String name = Words.title(value.key()) + (value.isArray() ? " [" + (i + 1) + "]" : "");
        table.row(name, numbers[i], value.unit());
      }
    }
    return table.build();
  }
}
