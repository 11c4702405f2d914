package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.api.Verdict;
import org.keelwind.core.output.Csv;
import org.keelwind.report.review.Review;

/** The load cases, and a section for each analysis, from nothing but its result. */
record ResultChapters(Review review, Pages pages) {
  private static final int MAX_ROWS = 60;
  private static final int FIRST_ROWS = 20;
  private static final int MAX_CASES = 250;
  private static final int MAX_CHARTS = 12;
  private static final int MAX_TABLES = 24;
  private static final int MAX_NOTES = 30;
  private static final int MAX_NUMBERS = 72;
  private static final int MAX_COLUMNS = 11;
  private static final int NUMBERS_A_LINE = 6;

  void writeLoadCases() {
    pages.chapter("load-cases", "Design load cases");
    Optional<Review.Part> plan =
        review.parts().stream()
            .filter(part -> part.analysis().id().equals(Review.PLAN))
            .findFirst();
    if (plan.isEmpty() || !plan.get().absence().isEmpty()) {
      pages.add(
          tag(
              "p.gap",
              "There is no plan of load cases. "
                  + plan.map(Review.Part::absence).orElse("The planner is not installed.")));
      return;
    }
    pages.say(
        "This is the plan that Table 2 gives for the design and its site. It does not say that a run was made: the verdicts on stored results, or their absence, are in the ",
        link("matrix", "matrix"),
        ".");
    result(plan.get(), MAX_CASES);
  }

  void writeAnalyses() {
    pages.chapter("analyses", "Analyses");
    List<Review.Part> parts =
        review.parts().stream().filter(part -> !part.analysis().id().equals(Review.PLAN)).toList();
    for (Review.Part part : parts) {
      if (part.absence().isEmpty()) {
        pages.section(title(part));
        verdicts(part);
        result(part, MAX_ROWS);
      }
    }
    List<Review.Part> absent = parts.stream().filter(part -> !part.absence().isEmpty()).toList();
    if (!absent.isEmpty()) {
      pages.section("Analyses without a result");
      pages.add(
          Html.table(
              "wide.halves",
              List.of("Analysis", "Reason"),
              Words.grouped(
                      absent,
                      part ->
                          part.started()
                              ? part.absence()
                              : "Long, so not started. 'keelwind report --with ID' includes one.")
                  .entrySet()
                  .stream()
                  .map(
                      same ->
                          Html.row(
                              all(
                                  same.getValue().stream()
                                      .map(
                                          part ->
                                              tag(
                                                  "div",
                                                  title(part),
                                                  " ",
                                                  tag("code", part.analysis().id())))),
                              same.getKey()))
                  .toList()));
    }
  }

  private static String title(Review.Part part) {
    return part.analysis().name() + (part.unit().isEmpty() ? "" : ", '" + part.unit() + "'");
  }

  private void verdicts(Review.Part part) {
    List<Check> checks = part.outcome().result().checks();
    Map<Verdict, List<Check>> byVerdict = new TreeMap<>(Words.grouped(checks, Check::verdict));
    pages.add(
        tag(
            "p.origin",
            "Analysis ",
            tag("code", part.analysis().id()),
            " of ",
            tag("code", part.analysis().plugIn()),
            ". ",
            byVerdict.entrySet().stream()
                .map(
                    one ->
                        all(
                            link(
                                Words.anchor(one.getValue().get(0).rule()),
                                one.getValue().size(),
                                " ",
                                Words.badge(one.getKey())),
                            " "))));
  }

  private void result(Review.Part part, int maxRows) {
    Result result = part.outcome().result();
    String command =
        "keelwind run "
            + part.analysis().id()
            + " "
            + review.places().project()
            + (part.unit().isEmpty() ? "" : " --unit " + part.unit());
    pages.add(ModelTables.pairs(result.values().stream().map(ResultChapters::value).toList()));
    first(result.charts(), MAX_CHARTS, "plots", command).forEach(pages::chart);
    first(result.tables(), MAX_TABLES, "tables", command)
        .forEach(table -> table(table, command, maxRows));
    if (!result.notes().isEmpty()) {
      List<String> notes = first(result.notes(), MAX_NOTES, "notes", command);
      pages.titled(
          "Notes",
          tag("ul.notes", notes.stream().map(note -> tag("li", review.places().portable(note)))));
    }
  }

  private <T> List<T> first(List<T> items, int most, String kind, String command) {
    if (items.size() > most) {
      pages.add(
          tag(
              "p.small",
              "The first " + most + " of " + items.size() + " " + kind + " follow; ",
              tag("code", command + " --format json"),
              " gives all."));
    }
    return items.subList(0, Math.min(most, items.size()));
  }

  private static Html value(Value value) {
    String name = Words.capitalised(Words.ofKey(value.key()));
    if (!value.isArray()) {
      return ModelTables.pair(
          name,
          all(
              Double.isNaN(value.number())
                  ? "unknown"
                  : Figures.show(value.number(), value.unit())));
    }
    double[] numbers = value.numbers();
    List<String> shown =
        Arrays.stream(numbers).limit(MAX_NUMBERS).mapToObj(ResultChapters::number).toList();
    if (numbers.length <= NUMBERS_A_LINE) {
      return ModelTables.pair(name, all(String.join(", ", shown), " ", value.unit()));
    }
    return ModelTables.pair(
        name + (value.unit().isEmpty() ? "" : " [" + value.unit() + "]"),
        all(
            tag("div.numbers", shown.stream().map(one -> tag("span", one))),
            numbers.length > MAX_NUMBERS ? "and " + (numbers.length - MAX_NUMBERS) + " more" : ""));
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e6
        ? String.valueOf((long) value)
        : Figures.show(value);
  }

  /** A table that is too wide for a page goes on below, under its first columns again. */
  void table(Table table, String command, int maxRows) {
    List<List<Object>> rows =
        table.rows().size() > maxRows ? table.rows().subList(0, FIRST_ROWS) : table.rows();
    if (rows.isEmpty()) {
      return;
    }
    pages.add(tag("h4", table.title()));
    List<Integer> columns = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    for (int column : IntStream.range(0, table.columns().size()).toArray()) {
      Object top = rows.get(0).get(column);
      if (table.columns().size() <= NUMBERS_A_LINE
          || rows.size() < 3
          || rows.stream().anyMatch(row -> !row.get(column).equals(top))) {
        columns.add(column);
      } else if (!text(top).isEmpty()) {
        constants.add(
            (table.columns().get(column).name()
                    + " "
                    + text(top)
                    + " "
                    + table.columns().get(column).unit())
                .strip());
      }
    }
    if (rows.size() < table.rows().size()) {
      pages.add(
          tag(
              "p.small.lead",
              "The first " + rows.size() + " of " + table.rows().size() + " rows; ",
              tag("code", command + " --format csv --table " + table.key()),
              " gives all."));
    }
    if (!constants.isEmpty()) {
      pages.add(
          tag(
              "p.small.lead",
              "In all " + rows.size() + " rows below: " + String.join("; ", constants) + "."));
    }
    int keys = columns.size() > MAX_COLUMNS ? 2 : 0;
    int pieces = (int) Math.ceil((columns.size() - keys) / (double) (MAX_COLUMNS - keys));
    for (int piece = 0; piece < pieces; piece++) {
      int rest = columns.size() - keys;
      List<Integer> these = new ArrayList<>(columns.subList(0, keys));
      these.addAll(
          columns.subList(keys + rest * piece / pieces, keys + rest * (piece + 1) / pieces));
      pages.add(piece(table, rows, these));
    }
  }

  private Html piece(Table table, List<List<Object>> rows, List<Integer> columns) {
    List<String> headings =
        columns.stream()
            .map(
                i ->
                    (rows.stream().allMatch(row -> row.get(i) instanceof Number) ? "#" : " ")
                        + Csv.heading(table.columns().get(i)))
            .toList();
    return Html.table(
        "data",
        headings,
        rows.stream()
            .map(row -> tag("tr", columns.stream().map(row::get).map(this::cell)))
            .toList());
  }

  private Html cell(Object value) {
    String text = text(value);
    return tag(
        value instanceof Number ? "td.number" : text.length() <= 12 ? "td.short" : "td", text);
  }

  private String text(Object cell) {
    return cell instanceof Number number
        ? number(number.doubleValue())
        : review.places().portable(cell.toString());
  }
}
