package org.keelwind.ui.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.api.Table;

/** Which rows of a table are shown, and in what order. The table itself never changes. */
final class RowOrder {
  private static final int UNSORTED = -1;
  private final Table table;
  private List<String> words = List.of();
  private int sorted = UNSORTED;
  private boolean descending;
  private List<Integer> shown = List.of();

  RowOrder(Table table) {
    this.table = table;
    update();
  }

  int size() {
    return shown.size();
  }

  /** The table's row that is shown at a position. */
  int row(int position) {
    return shown.get(position);
  }

  Object cell(int position, int column) {
    return table.rows().get(row(position)).get(column);
  }

  Table asShown() {
    return new Table(
        table.key(),
        table.title(),
        table.columns(),
        shown.stream().map(table.rows()::get).toList());
  }

  /** The arrow that follows the heading of the sorted column. */
  String mark(int column) {
    return column != sorted ? "" : descending ? " ▼" : " ▲";
  }

  /** Steps a column from unsorted to ascending to descending, and back to unsorted. */
  void cycleSort(int column) {
    boolean again = column == sorted;
    sorted = again && descending ? UNSORTED : column;
    descending = again && !descending;
    update();
  }

  /** Keeps the rows that show every word, in any case. */
  void filter(String text) {
    words =
        text.isBlank() ? List.of() : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    update();
  }

  private void update() {
    var rows = IntStream.range(0, table.rows().size()).filter(this::matches).boxed();
    shown =
        sorted == UNSORTED
            ? rows.toList()
            : rows.sorted(
                    Comparator.comparing(row -> table.rows().get(row).get(sorted), this::compare))
                .toList();
  }

  private boolean matches(int row) {
    if (words.isEmpty()) {
      return true;
    }
    String text =
        table.rows().get(row).stream().map(CellText::shown).collect(Collectors.joining(" "));
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  /** In either direction numbers come first, then text, then empty cells. */
  private int compare(Object first, Object second) {
    if (rank(first) != rank(second) || CellText.isEmpty(first)) {
      return rank(first) - rank(second);
    }
    int order =
        first instanceof Number a && second instanceof Number b
            ? Double.compare(a.doubleValue(), b.doubleValue())
            : first.toString().compareToIgnoreCase(second.toString());
    return descending ? -order : order;
  }

  private static int rank(Object cell) {
    return CellText.isEmpty(cell) ? 2 : cell instanceof Number ? 0 : 1;
  }
}
