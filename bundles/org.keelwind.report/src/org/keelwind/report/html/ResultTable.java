package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;
import org.keelwind.core.output.Csv;
import org.keelwind.report.review.Places;

/**
 * A table of a result, laid out for a page: cut if too long, split if too wide, and folded if
 * narrow.
 */
record ResultTable(Table table, Places places) {
  private static final int FIRST_ROWS = 20;
  private static final int MAX_COLUMNS = 11;
  private static final int FEW_COLUMNS = 5;
  private static final int SHORT_TEXT = 12;

  /** Such as the id of a run, which would push a table over the page's edge. */
  private static final Pattern LONG_WORD = Pattern.compile("[^\\s-]{30}");

  /** In m or deg: below this, a figure is what a solver's arithmetic left of 0. */
  private static final double ROUND_OFF = 1e-9;

  /** The command gives the whole table, if it has more rows than the most. */
  Html html(String command, int most) {
    int size = table.rows().size();
    if (size == 0) {
      return Html.NONE;
    }
    List<List<Object>> rows =
        size > most
            ? table.rows().subList(0, Math.min(most, Math.max(FIRST_ROWS, most / 2)))
            : table.rows();
    return all(
        tag("h4", table.title()),
        rows.size() == size
            ? Html.NONE
            : tag(
                "p.small.lead",
                rows.isEmpty() ? "It has " : "The first " + rows.size() + " of ",
                size + " rows; ",
                tag("code", command + " --format csv --table " + table.key()),
                " gives all."),
        rows.isEmpty() ? Html.NONE : body(rows));
  }

  private Html body(List<List<Object>> rows) {
    List<Integer> columns = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    boolean crowded = table.columns().size() > FEW_COLUMNS + 1 && rows.size() > 2;
    for (int column : IntStream.range(0, table.columns().size()).toArray()) {
      String top = text(rows.get(0), column);
      Table.Column heading = table.columns().get(column);
      if (!crowded || rows.stream().anyMatch(row -> !text(row, column).equals(top))) {
        columns.add(column);
      } else if (!top.isEmpty()) {
        constants.add((heading.name() + " " + top + " " + heading.unit()).strip());
      }
    }
    return all(
        constants.isEmpty()
            ? Html.NONE
            : tag(
                "p.small.lead",
                "In all " + rows.size() + " rows: " + String.join("; ", constants) + "."),
        isNarrow(rows, columns) ? folded(rows, columns) : split(rows, columns));
  }

  private boolean isNarrow(List<List<Object>> rows, List<Integer> columns) {
    return rows.size() >= FIRST_ROWS
        && !columns.isEmpty()
        && columns.size() <= FEW_COLUMNS
        && rows.stream()
            .allMatch(row -> columns.stream().allMatch(i -> text(row, i).length() <= SHORT_TEXT));
  }

  private Html folded(List<List<Object>> rows, List<Integer> columns) {
    int half = (rows.size() + 1) / 2;
    return tag(
        "div.folded",
        piece(rows.subList(0, half), columns),
        piece(rows.subList(half, rows.size()), columns));
  }

  /** Each piece begins with the first two columns, which name the row. */
  private Html split(List<List<Object>> rows, List<Integer> columns) {
    int keys = columns.size() > MAX_COLUMNS ? 2 : 0;
    int rest = columns.size() - keys;
    int pieces = (int) Math.ceil(rest / (double) (MAX_COLUMNS - keys));
    return all(
        IntStream.range(0, pieces)
            .mapToObj(
                i -> columns.subList(keys + rest * i / pieces, keys + rest * (i + 1) / pieces))
            .map(
                own ->
                    piece(
                        rows, Stream.concat(columns.stream().limit(keys), own.stream()).toList())));
  }

  private Html piece(List<List<Object>> rows, List<Integer> columns) {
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
        rows.stream().map(row -> tag("tr", columns.stream().map(i -> cell(row, i)))).toList());
  }

  private Html cell(List<Object> row, int column) {
    String text = text(row, column);
    if (LONG_WORD.matcher(text).find()) {
      return tag("td.unbroken", text);
    }
    return tag(
        row.get(column) instanceof Number
            ? "td.number"
            : text.length() <= SHORT_TEXT ? "td.short" : "td",
        text);
  }

  private String text(List<Object> row, int column) {
    return row.get(column) instanceof Number figure
        ? number(figure.doubleValue(), table.columns().get(column).unit())
        : places.portable(row.get(column).toString());
  }

  /** Four digits, but all of a count. */
  static String number(double value, String unit) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    if (Math.abs(value) < ROUND_OFF && Set.of("m", "deg", "m, deg").contains(unit)) {
      return "0";
    }
    boolean count = unit.isEmpty() && value == Math.rint(value) && Math.abs(value) < 1e12;
    return count ? String.valueOf((long) value) : Figures.show(value);
  }
}
