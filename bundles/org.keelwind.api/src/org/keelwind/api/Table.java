package org.keelwind.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows under named columns.
 *
 * @param key its name in JSON
 * @param rows cells are numbers or text; NaN is an empty cell
 */
public record Table(String key, String title, List<Column> columns, List<List<Object>> rows) {
  /** A column, with its unit; the unit is empty for text and pure numbers. */
  public record Column(String name, String unit) {}

  /** Copies the lists, and requires a cell for each column in each row. */
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()
          || !row.stream().allMatch(cell -> cell instanceof Number || cell instanceof String)) {
        throw new IllegalArgumentException("Row " + row + " does not fit table " + key);
      }
    }
  }

  public static Builder builder(String key, String title) {
    return new Builder(key, title);
  }

  /** Takes columns, then rows. */
  public static final class Builder {
    private final String key;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    private Builder(String key, String title) {
      this.key = key;
      this.title = title;
    }

    public Builder column(String name, String unit) {
      columns.add(new Column(name, unit));
      return this;
    }

    public Builder row(Object... cells) {
      rows.add(Arrays.asList(cells));
      return this;
    }

    public Table build() {
      return new Table(key, title, columns, rows);
    }
  }
}
