package org.keelwind.ui.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.api.Table;

/** Which rows of a table are shown, and in what order. The table itself never changes. */
final class RowOrder {
  private static final int UNSORTED = -1;
  private static final int LONG_FROM_CELLS = 20_000;
  private Rows source;
  private List<String> words = List.of();
  private int sorted = UNSORTED;
  private boolean descending;
  private List<Integer> shown = List.of();
  private Consumer<Supplier<List<Integer>>> slowWork = work -> shown = work.get();

  private RowOrder(RowOrder other) {
    source = other.source;
    words = other.words;
    sorted = other.sorted;
    descending = other.descending;
    shown = other.shown;
  }

  RowOrder(Rows source) {
    this.source = source;
    update();
  }

  /**
   * Leaves the sorting and filtering of long fixed tables to a caller, who then calls {@link
   * #adopt}.
   */
  void defer(Consumer<Supplier<List<Integer>>> work) {
    slowWork = work;
  }

  /** Takes the rows that deferred work found. */
  void adopt(List<Integer> rows) {
    shown = rows;
  }

  /** As it is now, for another thread. */
  RowOrder frozen() {
    return new RowOrder(this);
  }

  Rows source() {
    return source;
  }

  /** Takes new content under the same sort and filter. */
  void show(Rows next) {
    source = next;
    update();
  }

  List<Integer> rows() {
    return shown;
  }

  int size() {
    return shown.size();
  }

  /** The table's row that is shown at a position. */
  int row(int position) {
    return shown.get(position);
  }

  Object cell(int position, int column) {
    return source.value(row(position), column);
  }

  Table asShown(String key) {
    List<Table.Column> columns = source.columns();
    return new Table(
        key,
        key,
        columns,
        shown.stream()
            .map(
                row ->
                    IntStream.range(0, columns.size())
                        .mapToObj(column -> source.value(row, column))
                        .toList())
            .toList());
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
    boolean isLong = (long) source.count() * source.columns().size() > LONG_FROM_CELLS;
    if (source.isFixed() && isLong && (sorted != UNSORTED || !words.isEmpty())) {
      shown = shown.stream().filter(row -> row < source.count()).toList();
      slowWork.accept(frozen()::arranged);
    } else {
      shown = arranged();
    }
  }

  private List<Integer> arranged() {
    int columns = source.columns().size();
    var rows = IntStream.range(0, source.count()).filter(row -> matches(row, columns)).boxed();
    if (sorted != UNSORTED && sorted < columns) {
      List<Object> keys =
          IntStream.range(0, source.count()).mapToObj(row -> source.value(row, sorted)).toList();
      rows = rows.sorted(Comparator.comparing(keys::get, this::compare));
    }
    return rows.toList();
  }

  private boolean matches(int row, int columns) {
    if (words.isEmpty()) {
      return true;
    }
    String text =
        IntStream.range(0, columns)
            .mapToObj(column -> source.text(row, column))
            .collect(Collectors.joining(" "));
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
