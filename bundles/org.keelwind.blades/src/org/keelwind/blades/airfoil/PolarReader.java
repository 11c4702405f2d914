package org.keelwind.blades.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/** Reads the polars of a file, which it knows by its content. */
public final class PolarReader {
  private static final double MILLION = 1e6;
  private static final Pattern LEGACY = Pattern.compile("(?i)number of airfoil tables");

  /** Lines of values in an AeroDyn 13 table before its rows, after its id. */
  private static final int LEGACY_VALUES = 8;

  private PolarReader() {}

  /** One polar or more, in the file's order. */
  public static List<Polar> read(SourceFile file) throws InputException {
    List<Words> lines = Words.of(file);
    if (lines.stream().anyMatch(line -> line.hasKey("NumAlf"))) {
      return aeroDyn(file, PolarColumns::usual);
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isNumber(0)
          && LEGACY.matcher(String.join(" ", lines.get(i).cells())).find()) {
        return List.of(legacy(lines.get(i), lines.subList(i + 1, lines.size())));
      }
    }
    return new HeadedPolars(file).read();
  }

  /** The tables of an AeroDyn 15 file, also those beyond the number that it declares. */
  public static List<Polar> aeroDyn(SourceFile file, Function<Words, PolarColumns> columns)
      throws InputException {
    List<Words> lines = Words.of(file);
    List<Polar> polars = new ArrayList<>();
    double reynolds = Double.NaN;
    for (int i = 0; i < lines.size(); i++) {
      Words line = lines.get(i);
      if (line.hasKey("Re")) {
        reynolds = MILLION * line.number(0, "Re, in millions,", 0, 1000);
      } else if (line.hasKey("NumAlf")) {
        int count = line.count(0, "NumAlf", 1, PolarColumns.MAX_ROWS);
        int end = i + 1 + count;
        if (end > lines.size() || end < lines.size() && lines.get(end).isNumber(1)) {
          throw file.fault(
              line.line(),
              "NumAlf is %d, but %s rows follow"
                  .formatted(count, end > lines.size() ? "fewer" : "more"));
        }
        polars.add(columns.apply(lines.get(i + 1)).read(reynolds, lines.subList(i + 1, end)));
      }
    }
    if (polars.isEmpty()) {
      throw file.fault(0, "there is no NumAlf; expected an airfoil file of AeroDyn 15");
    }
    return polars;
  }

  private static Polar legacy(Words tables, List<Words> rest) throws InputException {
    tables.count(0, "the number of tables in an AeroDyn 13 file", 1, 1);
    List<Words> rows =
        rest.stream()
            .skip(LEGACY_VALUES)
            .dropWhile(line -> !line.isNumber(1))
            .takeWhile(line -> !line.cells().get(0).equalsIgnoreCase("EOT"))
            .toList();
    if (rows.isEmpty()) {
      throw tables.file().fault(tables.line(), "the table has no rows");
    }
    return PolarColumns.usual(rows.get(0)).read(Double.NaN, rows);
  }
}
