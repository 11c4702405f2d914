package org.keelwind.core.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.model.file.InputException;

/** A column of the table being read. It gives the cell of the current row. */
public final class Column {
  private static final Set<String> NO_VALUE =
      Set.of(
          "mm",
          "na",
          "n/a",
          "#n/a",
          "nan",
          "null",
          "none",
          "-",
          "--",
          "---",
          "unknown",
          "undefined");
  private static final Pattern COMPASS = Pattern.compile("([\\d.,]+) ?°? ?([NSEW])");

  private final TableRows rows;
  private final Cells cells;
  private final Heading heading;
  private final int index;
  private final Dimension dimension;
  private final double factor;
  private final double[] missingCodes;

  Column(TableRows rows, Heading heading, Field field, double factor) {
    this.rows = rows;
    this.heading = heading;
    this.factor = factor;
    cells = rows.cells();
    index = heading.index();
    dimension = field.dimension();
    missingCodes = field.missingCodes().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** A column that the table lacks: all its cells are empty. */
  static Column absent(TableRows rows, Field field) {
    return new Column(rows, new Heading(Integer.MAX_VALUE, field.id(), "", ""), field, 1);
  }

  public boolean isPresent() {
    return index != Integer.MAX_VALUE;
  }

  public Heading heading() {
    return heading;
  }

  public boolean isEmpty() {
    return cells.isEmpty(index);
  }

  /** The cell without quotes and outer blanks. */
  public String text() {
    return cells.text(index);
  }

  /**
   * The number in the unit of its {@link Dimension}. It is NaN for an empty cell, a missing-value
   * code and text; text that is no usual word for "missing" is counted in the report.
   *
   * @throws InputException if the number could be read in two ways
   */
  public double number() throws InputException {
    return converted(written());
  }

  /** The same, still in the file's own unit. */
  public double written() throws InputException {
    double value = plainNumber();
    if (Double.isNaN(value) && !isEmpty()) {
      value =
          Numbers.scientific(
              cells.buffer(), cells.start(index), cells.end(index), rows.quickMark());
      value = Double.isNaN(value) ? unusual(text()) : value;
    }
    for (double code : missingCodes) {
      if (value == code) {
        return Double.NaN;
      }
    }
    return value;
  }

  /** From the file's unit to that of the {@link Dimension}. */
  public double converted(double written) {
    return written * factor;
  }

  /** For a column of numbers or words: the cell if it is a plain number, else NaN and no note. */
  public double plainNumber() {
    return cells.isEmpty(index)
        ? Double.NaN
        : Numbers.simple(cells.buffer(), cells.start(index), cells.end(index), rows.quickMark());
  }

  /** The number, in a table where no row may be left out. */
  public double requiredNumber() throws InputException {
    double value = number();
    if (Double.isNaN(value)) {
      throw rows.fault("'%s' is '%s'; expected a number".formatted(heading.name(), text()));
    }
    return value;
  }

  private double unusual(String text) throws InputException {
    if (NO_VALUE.contains(text.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    double value = rows.parse(text);
    if (Double.isNaN(value) && dimension == Dimension.ANGLE) {
      Matcher compass = COMPASS.matcher(text);
      if (compass.matches()) {
        value = rows.parse(compass.group(1)) * ("SW".contains(compass.group(2)) ? -1 : 1);
      }
    }
    if (Double.isNaN(value)) {
      rows.unreadable(heading.name(), text);
    }
    return value;
  }
}
