package org.keelwind.core.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.keelwind.core.input.DataPart;
import org.keelwind.model.DateOrder;
import org.keelwind.model.file.InputException;

/** One pass over the parts of a source, with what they share. */
final class Reading {
  private final List<DataPart> parts;
  private final List<Field> fields;
  private final TableSettings settings;
  private final DoubleConsumer progress;
  private final Tally tally = new Tally();
  private DateOrder dateOrder;
  private int partsDone;

  Reading(
      List<DataPart> parts, List<Field> fields, TableSettings settings, DoubleConsumer progress) {
    this.parts = parts;
    this.fields = fields;
    this.settings = settings;
    this.progress = progress;
    dateOrder = settings.dateOrder();
  }

  /** Among several parts, notes and licences are no tables even if they name a field. */
  Optional<TableLayout> layout(DataPart part) throws InputException {
    if (parts.size() == 1) {
      Optional<TableLayout> wide = TableLayout.of(part, fields, settings, 2);
      return wide.isEmpty() && fields.stream().anyMatch(Field::mayStandAlone)
          ? TableLayout.of(part, fields, settings, 1)
          : wide;
    }
    boolean prose =
        part.name().toLowerCase(Locale.ROOT).matches(".*(\\.md|(readme|licen[cs]e)[-.\\w]*)");
    return prose
        ? Optional.empty()
        : TableLayout.of(part, fields, settings, 2).filter(layout -> layout.score() > 1);
  }

  /** Gives each table to the handler, and tells how many there were. */
  int read(TableReader.Handler handler) throws InputException {
    int tables = 0;
    for (DataPart part : parts) {
      Optional<TableLayout> found = layout(part);
      if (found.isPresent()) {
        read(part, found.get(), handler);
        tables++;
      } else {
        tally.note("'" + part.name() + "' is passed over: it has no header with known columns.");
      }
      partsDone++;
      progress(0);
    }
    return tables;
  }

  private void read(DataPart part, TableLayout layout, TableReader.Handler handler)
      throws InputException {
    if (settings.encoding().isEmpty() && !layout.charset().name().startsWith("UTF")) {
      tally.note(
          "Text that is not Unicode is read as " + layout.charset() + "; --encoding sets another.");
    }
    try (Reader text = new InputStreamReader(part.content().open(), layout.charset())) {
      handler.read(new TableRows(this, part, layout, new Cells(text, layout.separator())));
    } catch (IOException e) {
      throw part.fault(e);
    }
  }

  /** The order of day and month, from the first date in any part that shows it. */
  DateOrder dateOrder() throws InputException {
    if (dateOrder == DateOrder.UNSPECIFIED) {
      double done = partsDone / (double) parts.size();
      new Reading(parts, fields, settings, ignored -> progress.accept(done))
          .read(
              rows -> {
                TimeColumn time = rows.time();
                while (dateOrder == DateOrder.UNSPECIFIED && rows.next()) {
                  dateOrder = time.orderShown();
                }
              });
    }
    return dateOrder;
  }

  void progress(double ofPart) {
    progress.accept((partsDone + Math.min(1, ofPart)) / parts.size());
  }

  TableSettings settings() {
    return settings;
  }

  Tally tally() {
    return tally;
  }
}
