package org.keelwind.blades.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/** Polars below a header that names the columns, as XFOIL, XFLR5 and spreadsheets save them. */
final class HeadedPolars {
  private static final Pattern REYNOLDS =
      Pattern.compile(
          "(?i)\\b(?:Re\\s*=|Reynolds number[,;:\\t])\\s*(\\d{1,10}(?:[.,]\\d{1,9})?)(?:\\s*e\\s*\\+?(\\d{1,2}))?");
  private static final Pattern UNIT = Pattern.compile("\\h?[(\\[][^)\\]]{0,20}[)\\]]");
  private static final Pattern RADIANS = Pattern.compile("(?i)\\brad(ians?)?\\b");

  /** Rules, units and comments; a spreadsheet's error, such as #N/A, is no comment. */
  private static final Pattern NO_DATA =
      Pattern.compile(
          "(?i)(?!#(?:n/a|[a-z/0]{3,6}[!?]))[#!%].*|(?:[-=\\s\\h,;|\"()\\[\\]°]|deg(?:rees)?|rad(?:ians)?)*+");

  private static final Set<String> ANGLE =
      Set.of("alpha", "alfa", "aoa", "α", "angle", "angleofattack");
  private static final String BLANKS = " ";

  private final SourceFile file;
  private final List<Polar> polars = new ArrayList<>();
  private final List<Words> rows = new ArrayList<>();
  private List<String> names = List.of();
  private String separator = BLANKS;
  private boolean radians;
  private double reynolds = Double.NaN;

  HeadedPolars(SourceFile file) {
    this.file = file;
  }

  List<Polar> read() throws InputException {
    int number = 0;
    for (String text : file.lines()) {
      take(++number, text);
    }
    finish();
    if (polars.isEmpty()) {
      throw file.fault(
          0,
          "there is no polar; expected a file of AeroDyn or XFOIL, or rows below a header with alpha, cl and cd");
    }
    return polars;
  }

  private void take(int number, String text) throws InputException {
    if (text.toLowerCase(Locale.ROOT).matches("\\s*(xfoil|xflr5|calculated polar)\\b.*")) {
      finish();
      names = List.of();
      reynolds = Double.NaN;
    } else if (takeHeader(number, text)) {
      radians = RADIANS.matcher(text).find();
    } else if (names.isEmpty()) {
      Matcher stated = REYNOLDS.matcher(text);
      if (stated.find()) {
        reynolds =
            Double.parseDouble(
                stated.group(1).replace(',', '.')
                    + "e"
                    + Objects.requireNonNullElse(stated.group(2), "0"));
      }
    } else if (NO_DATA.matcher(text.strip()).matches()) {
      radians |= rows.isEmpty() && RADIANS.matcher(text).find();
    } else {
      List<String> cells = split(text, separator);
      if (!separator.equals(BLANKS)
          && cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw file.fault(
            number, "the row has %d cells and the header %d".formatted(cells.size(), names.size()));
      }
      rows.add(new Words(file, number, cells));
    }
  }

  private boolean takeHeader(int number, String text) throws InputException {
    String bare =
        UNIT.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replaceFirst("^\\s*[#!%]", "");
    String mark = Stream.of(";", "\t", "|", ",").filter(bare::contains).findFirst().orElse(BLANKS);
    List<String> found =
        split(bare, mark).stream()
            .map(name -> name.replaceAll("[\\h_]", ""))
            .map(name -> ANGLE.contains(name.replaceFirst("deg$", "")) ? "alpha" : name)
            .toList();
    if (!found.containsAll(List.of("alpha", "cl", "cd"))) {
      return false;
    }
    for (String name : List.of("alpha", "cl", "cd", "cm")) {
      if (found.indexOf(name) != found.lastIndexOf(name)) {
        throw file.fault(number, "two columns are named " + name);
      }
    }
    if (!found.equals(names)) {
      finish();
    }
    names = found;
    separator = mark;
    return true;
  }

  private static List<String> split(String text, String mark) {
    if (mark.equals(BLANKS)) {
      return List.of(text.replaceAll("\\h", " ").strip().split(" +"));
    }
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (char letter : (text + mark).toCharArray()) {
      if (letter == '"') {
        quoted = !quoted;
      } else if (letter == mark.charAt(0) && !quoted) {
        cells.add(cell.toString().replaceAll("\\h", " ").strip());
        cell.setLength(0);
      } else {
        cell.append(letter);
      }
    }
    return cells;
  }

  private void finish() throws InputException {
    if (rows.size() == 1) {
      throw file.fault(rows.get(0).line(), "the polar has one row; expected two or more");
    }
    if (!rows.isEmpty()) {
      int moment = names.indexOf("cm");
      boolean filled =
          moment >= 0
              && rows.stream()
                  .anyMatch(
                      row -> moment < row.cells().size() && !row.cells().get(moment).isEmpty());
      var columns =
          new PolarColumns(
              names.indexOf("alpha"),
              names.indexOf("cl"),
              names.indexOf("cd"),
              filled ? moment : -1,
              radians ? Math.toDegrees(1) : 1);
      polars.add(columns.read(reynolds, rows));
      rows.clear();
    }
  }
}
