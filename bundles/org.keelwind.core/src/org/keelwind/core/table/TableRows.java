package org.keelwind.core.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.core.input.DataPart;
import org.keelwind.model.DateOrder;
import org.keelwind.model.DecimalMark;
import org.keelwind.model.file.InputException;

/** One table being read: take its columns, then call {@link #next} until it is false. */
public final class TableRows {
  private static final int PROGRESS_ROWS = 1 << 14;
  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?|average:?|mean:?|[合總总小][計计]|平均");

  private final Reading reading;
  private final DataPart part;
  private final TableLayout layout;
  private final Cells cells;
  private final int width;
  private final String firstName;
  private DecimalMark mark;
  private boolean dropped;
  private boolean afterFigure;

  TableRows(Reading reading, DataPart part, TableLayout layout, Cells cells) {
    this.reading = reading;
    this.part = part;
    this.layout = layout;
    this.cells = cells;
    width = layout.header().headings().size();
    firstName = layout.header().headings().get(0).name();
    mark = layout.decimalMark();
  }

  public Header header() {
    return layout.header();
  }

  /**
   * The field's column; if there is none, one whose cells are all empty.
   *
   * @throws InputException if several fit, or the one that the user named is not there
   */
  public Column column(Field field) throws InputException {
    List<Heading> found = header().matching(field);
    if (found.size() > 1) {
      throw headerFault(
          "the columns %s could each be the %s; choose with --column %s=NAME"
              .formatted(found.stream().map(Heading::name).toList(), field.id(), field.id()));
    }
    Optional<String> chosen = reading.settings().column(field);
    if (found.isEmpty() && chosen.isPresent()) {
      throw headerFault(
          "there is no column '%s'; there are: %s".formatted(chosen.get(), header().listed()));
    }
    return found.isEmpty() ? Column.absent(this, field) : column(found.get(0), field);
  }

  /** One of several columns that {@link Header#matching} gave. */
  public Column column(Heading heading, Field field) throws InputException {
    Dimension dimension = field.dimension();
    OptionalDouble stated = dimension.factor(heading.unit());
    if (dimension != Dimension.NONE && stated.isEmpty() && !heading.unit().matches("-?")) {
      if (Dimension.isUnit(heading.unit())) {
        throw headerFault(
            "the column '%s' is in '%s'; expected a unit like %s"
                .formatted(heading.name(), heading.unit(), field.usualUnit()));
      }
      reading
          .tally()
          .note(
              "'%s' is not a known unit, so the column '%s' is read in %s."
                  .formatted(heading.unit(), heading.name(), field.usualUnit()));
    }
    return new Column(
        this, heading, field, stated.orElse(dimension.factor(field.usualUnit()).orElse(1)));
  }

  /** The field's column, which must be there. */
  public Column required(Field field) throws InputException {
    Column column = column(field);
    if (!column.isPresent()) {
      throw headerFault(
          "no column is known as the %s; name it with --column %s=NAME. There are: %s"
              .formatted(field.id(), field.id(), header().listed()));
    }
    return column;
  }

  /** The time of each row, which must be there. */
  public TimeColumn time() throws InputException {
    return time(DateOrder.UNSPECIFIED);
  }

  /** The same, for a format whose publisher fixes the order of day and month. */
  public TimeColumn time(DateOrder ofFormat) throws InputException {
    return new TimeColumn(this, reading, ofFormat, part.dayZero());
  }

  /**
   * Moves to the next data row. Empty rows, comments, totals and repeated headers are passed over.
   */
  public boolean next() throws InputException {
    try {
      while (cells.next()) {
        if (cells.line() % PROGRESS_ROWS == 0) {
          reading.progress(cells.charactersRead() / (double) part.size());
        }
        if (cells.line() > layout.lastHeaderLine() && isData()) {
          reading.tally().countRow();
          dropped = false;
          if (fits()) {
            return true;
          }
          drop("the number of cells does not fit the header");
        }
      }
      return false;
    } catch (IOException e) {
      throw part.fault(e);
    }
  }

  private boolean isData() throws InputException {
    if (cells.isEmpty(0)) {
      return cells.width() > 0;
    }
    char first = cells.buffer()[cells.start(0)];
    if (first >= '0' && first <= '9') {
      afterFigure = true;
      return true;
    }
    String text = cells.text(0);
    if (isSummary(text)) {
      reading
          .tally()
          .note("Rows that begin with '" + text + "' sum up others and are passed over.");
      return false;
    }
    if ((text.equals(firstName) || first == '#') && isHeaderLike()) {
      if (!cells.texts().equals(header().headings().stream().map(Heading::name).toList())) {
        throw fault("another header begins here; keep each table in a file of its own");
      }
      return false;
    }
    // A spreadsheet's error value, such as #N/A, is a cell and not a comment.
    return !text.startsWith("```") && (first != '#' || text.matches("#(N/A|[A-Z/0]+[!?])"));
  }

  /** In a column of names the word may be a ship's, so there a full row is data. */
  private boolean isSummary(String first) {
    return SUMMARY.matcher(first).matches()
        && (afterFigure || IntStream.range(0, width).anyMatch(cells::isEmpty));
  }

  private boolean isHeaderLike() {
    Set<String> keys =
        cells.texts().stream().map(name -> Heading.of(0, name).key()).collect(Collectors.toSet());
    return 2 * header().headings().stream().filter(one -> keys.contains(one.key())).count() > width;
  }

  /** Between blanks an empty cell cannot be seen, so only the last may be absent. */
  private boolean fits() {
    if (layout.separator() != Cells.BLANKS) {
      return cells.count() <= width || cells.width() <= width;
    }
    for (int i = 1; i < cells.count() && cells.count() > width; i++) {
      if (CLOCK.matcher(cells.text(i)).matches()) {
        cells.join(i - 1);
      }
    }
    return cells.count() == width || cells.count() == width - 1;
  }

  /** Counts the current row as left out. The reason is a short, fixed phrase. */
  public void drop(String reason) {
    if (!dropped) {
      reading.tally().drop(reason, part, cells.line());
    }
    dropped = true;
  }

  /** A fault in the current row. */
  public InputException fault(String reason) {
    return part.fault(cells.line(), reason);
  }

  /** A fault in the header. */
  public InputException headerFault(String reason) {
    return part.fault(layout.headerLine(), reason);
  }

  Cells cells() {
    return cells;
  }

  /** The decimal mark; while that is not known, a sign that no number has. */
  char quickMark() {
    return mark == DecimalMark.POINT ? '.' : mark == DecimalMark.COMMA ? ',' : '\n';
  }

  double parse(String text) throws InputException {
    if (mark == DecimalMark.UNSPECIFIED) {
      mark = Numbers.provedBy(text);
      DecimalMark own = Numbers.shownBy(text);
      if (own != DecimalMark.UNSPECIFIED) {
        return Numbers.parse(text, own);
      }
    }
    double value = Numbers.parse(text, mark);
    if (Double.isNaN(value) && Numbers.hasExponent(text)) {
      return Numbers.parse(text, Numbers.shownBy(text));
    }
    if (mark == DecimalMark.UNSPECIFIED && !Double.isNaN(value)) {
      // Only a locale with a decimal point separates cells by commas.
      boolean settled = layout.separator() == ',' && text.contains(".");
      if (!settled && value != Numbers.parse(text, DecimalMark.COMMA)) {
        throw fault(
            "'%s' can be read in two ways; give --decimal-mark point or comma".formatted(text));
      }
    }
    return value;
  }

  void unreadable(String column, String text) {
    reading.tally().unreadable(column, text, part, cells.line());
  }
}
