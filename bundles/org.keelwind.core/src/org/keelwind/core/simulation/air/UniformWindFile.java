package org.keelwind.core.simulation.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.wind.UniformTable;

/** Reads an OpenFAST uniform wind file: comments and headings, then rows of 8 or 9 numbers. */
final class UniformWindFile {
  private static final int MOST_ROWS = 1_000_000;
  private static final int LEAST_COLUMNS = UniformTable.COLUMNS.size() - 1;

  /** The largest size of each column: s, m/s, degrees, m/s, three shears, m/s, degrees. */
  private static final double[] LIMITS = {1e10, 150, 1e5, 150, 10, 2, 10, 150, 90};

  private static final Pattern COMMENT = Pattern.compile("[!#%].*");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h,;\"]++");

  /** A comma between digits is a decimal mark where blanks or semicolons part the numbers. */
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\s\\h;\"]++");

  private static final Pattern EMPTY_CELL = Pattern.compile("[,;]\\h*+[,;]\\h*+[^,;\\s]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?+\\d++)?+");

  private UniformWindFile() {}

  static UniformTable read(SourceFile file) throws InputException {
    List<String> lines = file.lines();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i));
      if (cells.isEmpty() || rows.isEmpty() && isHeading(cells)) {
        continue;
      }
      if (EMPTY_CELL.matcher(COMMENT.matcher(lines.get(i)).replaceFirst("")).find()) {
        throw file.fault(i + 1, "a cell is empty; write 0 for what does not apply");
      }
      double[] row = row(file, i + 1, cells);
      if (!rows.isEmpty()) {
        requireSequel(file, i + 1, rows.get(rows.size() - 1), row);
      }
      if (rows.size() == MOST_ROWS) {
        throw file.fault(i + 1, "there are more than " + MOST_ROWS + " rows");
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw file.fault(0, "no row of numbers; expected an OpenFAST uniform wind or a TurbSim .bts");
    }
    return new UniformTable(rows);
  }

  private static List<String> cells(String line) {
    String text = COMMENT.matcher(line).replaceFirst("");
    List<String> cells = split(OTHER_SEPARATOR, text);
    if (cells.size() >= LEAST_COLUMNS) {
      List<String> pointed = cells.stream().map(cell -> cell.replace(',', '.')).toList();
      if (cells.stream().noneMatch(cell -> cell.endsWith(",") || cell.startsWith(","))) {
        return pointed;
      }
    }
    return split(SEPARATOR, text);
  }

  private static List<String> split(Pattern separator, String text) {
    return Arrays.stream(separator.split(text)).filter(cell -> !cell.isEmpty()).toList();
  }

  private static boolean isHeading(List<String> cells) {
    long numbers = cells.stream().filter(cell -> NUMBER.matcher(cell).matches()).count();
    return 2 * numbers <= cells.size();
  }

  private static double[] row(SourceFile file, int line, List<String> cells) throws InputException {
    if (cells.size() < LEAST_COLUMNS || cells.size() > LIMITS.length) {
      throw file.fault(
          line,
          "found %d columns; expected %s and perhaps upflow"
              .formatted(
                  cells.size(), String.join(", ", UniformTable.COLUMNS.subList(0, LEAST_COLUMNS))));
    }
    double[] row = new double[cells.size()];
    for (int i = 0; i < row.length; i++) {
      String cell = cells.get(i);
      row[i] =
          NUMBER.matcher(cell).matches()
              ? Double.parseDouble(cell.replace('d', 'e').replace('D', 'e'))
              : Double.NaN;
      if (!(Math.abs(row[i]) <= LIMITS[i])) {
        throw file.fault(
            line,
            "the %s is '%.40s'; expected a number within ±%d"
                .formatted(UniformTable.COLUMNS.get(i), cell, (long) LIMITS[i]));
      }
    }
    return row;
  }

  private static void requireSequel(SourceFile file, int line, double[] before, double[] row)
      throws InputException {
    if (row.length != before.length) {
      throw file.fault(line, "found " + row.length + " columns after rows of " + before.length);
    }
    if (row[0] < before[0]) {
      throw file.fault(line, "the time goes back from " + before[0] + " to " + row[0] + " s");
    }
  }
}
