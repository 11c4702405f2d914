package org.keelwind.core.output;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.api.Table;
import org.keelwind.model.internal.NumberText;

/** RFC 4180 rows in which text stays text when a spreadsheet opens them. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private Csv() {}

  /** A header with units in brackets, then the rows. */
  public static String of(Table table) {
    StringBuilder text =
        new StringBuilder(row(table.columns().stream().map(Csv::heading).toList()));
    table.rows().forEach(cells -> text.append(row(cells)));
    return text.toString();
  }

  public static String heading(Table.Column column) {
    return column.unit().isEmpty() ? column.name() : column.name() + " [" + column.unit() + "]";
  }

  public static String row(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberText.PLAIN.format(number) : "";
    }
    if (value instanceof Number) {
      return value.toString();
    }
    String text = FORMULA.matcher(value.toString()).find() ? "'" + value : value.toString();
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
