package org.keelwind.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Heading;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;

/**
 * The head of a table, for choosing its columns.
 *
 * @param columns the first cells under each column's name
 */
record TableSample(Map<String, List<String>> columns) {
  private static final int ROWS = 3;
  private static final Field ANY = Field.plain("any", ".+");

  /** Empty if the file holds no table. */
  static Optional<TableSample> of(Path file) {
    List<Field> fields = new ArrayList<>(List.of(ANY));
    Stream.of(TableKind.values())
        .flatMap(kind -> kind.fields().stream())
        .forEach(id -> fields.add(Field.plain(id, ".*" + id.toLowerCase(Locale.ROOT) + ".*")));
    Map<String, List<String>> columns = new LinkedHashMap<>();
    try {
      new TableReader(fields, TableSettings.NONE)
          .read(
              file,
              done -> {},
              rows -> {
                read(rows, columns);
                throw new CancellationException();
              });
    } catch (InputException | CancellationException e) { // the head is all that is wanted
      columns.keySet().removeIf(String::isBlank);
    }
    boolean hasFigures =
        columns.values().stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.matches("[-+]?\\d[\\d.,]*"));
    return hasFigures ? Optional.of(new TableSample(columns)) : Optional.empty();
  }

  private static void read(TableRows rows, Map<String, List<String>> samples)
      throws InputException {
    List<Column> columns = new ArrayList<>();
    for (Heading heading : rows.header().headings()) {
      columns.add(rows.column(heading, ANY));
    }
    for (int row = 0; row < ROWS && rows.next(); row++) {
      columns.forEach(
          column ->
              samples
                  .computeIfAbsent(column.heading().name(), name -> new ArrayList<>())
                  .add(column.text()));
    }
  }
}
