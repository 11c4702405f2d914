package org.keelwind.core.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.keelwind.api.SourceFile;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.DataParts;
import org.keelwind.model.file.InputException;

/**
 * Streams the tables of a file or folder in constant memory.
 *
 * <pre>{@code
 * TableReport report = new TableReader(fields, TableSettings.of(link, context))
 *     .read(path, context::progress, rows -> {
 *       TimeColumn time = rows.time();
 *       Column hs = rows.required(HS);
 *       while (rows.next()) {
 *         double seconds = time.seconds();
 *         if (Double.isNaN(seconds)) {
 *           rows.drop("the time cannot be read");
 *         } else {
 *           add(seconds, hs.number());
 *         }
 *       }
 *     });
 * }</pre>
 */
public final class TableReader {
  private static final int PEEKED_PARTS = 5;

  private final List<Field> fields;
  private final TableSettings settings;

  /** Takes each table in turn; the tables of a folder may differ in their columns. */
  @FunctionalInterface
  public interface Handler {
    void read(TableRows rows) throws InputException;
  }

  /** The fields serve to find the header. Those of the time are always looked for. */
  public TableReader(List<Field> fields, TableSettings settings) {
    this.fields = Stream.concat(fields.stream(), TimeColumn.FIELDS.stream()).toList();
    this.settings = settings;
  }

  /** For an importer to tell its format: the header of the first table, if it names any field. */
  public static Optional<Header> peek(SourceFile file, List<Field> fields) {
    try {
      return new TableReader(fields, TableSettings.of(file)).peek(file.path());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The header of the first table, if it names any field. */
  public Optional<Header> peek(Path source) throws InputException {
    List<DataPart> parts = DataParts.of(source);
    var reading = new Reading(parts, fields, settings, done -> {});
    for (DataPart part : parts.subList(0, Math.min(parts.size(), PEEKED_PARTS))) {
      Optional<TableLayout> layout = reading.layout(part);
      if (layout.isPresent()) {
        return layout.map(TableLayout::header);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads every table of the source.
   *
   * @param progress is told the share done, often enough to cancel by throwing
   * @throws InputException also if there is no table, or no row could be used
   */
  public TableReport read(Path source, DoubleConsumer progress, Handler handler)
      throws InputException {
    List<String> ids = fields.stream().map(Field::id).distinct().toList();
    String known = "the fields are: " + String.join(", ", ids);
    for (String chosen : settings.columns().keySet()) {
      if (ids.stream().map(Heading::key).noneMatch(chosen::equals)) {
        throw new InputException(
            source, 0, "a column is chosen for '" + chosen + "', but " + known);
      }
    }
    var reading = new Reading(DataParts.of(source), fields, settings, progress);
    if (reading.read(handler) == 0) {
      throw new InputException(
          source,
          0,
          "no header with known columns was found; name them with --column FIELD=NAME; " + known);
    }
    TableReport report = reading.tally().report();
    if (report.used() == 0) {
      throw new InputException(
          source,
          0,
          report.rows() == 0
              ? "the table has a header but no data rows"
              : "no row can be used. " + String.join(" ", report.notes()));
    }
    return report;
  }
}
