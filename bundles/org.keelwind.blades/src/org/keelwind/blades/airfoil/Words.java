package org.keelwind.blades.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/** The words and numbers of one line of a text file. */
public record Words(SourceFile file, int line, List<String> cells) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eEdD][-+]?\\d++)?");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|[^\\s\\h]++");
  private static final int MAX_SHOWN = 40;

  /** Split at blanks up to a {@code !}, as FAST reads a line; quotes keep a word whole. */
  public static Words of(SourceFile file, int line, String text) {
    List<String> cells = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    while (word.find() && !word.group().startsWith("!")) {
      String quoted = word.group(1) == null ? word.group(2) : word.group(1);
      cells.add(quoted == null ? word.group().replaceFirst("!.*|[,;]$", "") : quoted);
    }
    return new Words(file, line, cells);
  }

  /** All lines that hold a word. */
  public static List<Words> of(SourceFile file) throws InputException {
    List<String> lines = file.lines();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> of(file, i + 1, lines.get(i)))
        .filter(words -> !words.cells.isEmpty())
        .toList();
  }

  /** Whether the line has the form "value key". */
  public boolean hasKey(String key) {
    return cells.size() > 1 && cells.get(1).equalsIgnoreCase(key);
  }

  public boolean isNumber(int cell) {
    return cell < cells.size() && NUMBER.matcher(plain(cell)).matches();
  }

  private String plain(int cell) {
    return cells.get(cell).replace('−', '-');
  }

  /** A number within a range; a comma in it is the decimal mark. */
  public double number(int cell, String what, double min, double max) throws InputException {
    double value =
        isNumber(cell)
            ? Double.parseDouble(plain(cell).replace(',', '.').replaceAll("[dD]", "e"))
            : Double.NaN;
    if (!(value >= min && value <= max)) {
      String found = cell < cells.size() ? cells.get(cell) : "";
      throw file.fault(
          line,
          "%s is %s; expected a number from %s to %s"
              .formatted(
                  what,
                  found.isEmpty()
                      ? "missing"
                      : "'" + found.substring(0, Math.min(found.length(), MAX_SHOWN)) + "'",
                  Figures.show(min),
                  Figures.show(max)));
    }
    return value;
  }

  /** A whole number within a range. */
  public int count(int cell, String what, int min, int max) throws InputException {
    double value = number(cell, what, min, max);
    if (value != Math.rint(value)) {
      throw file.fault(line, what + " is " + cells.get(cell) + "; expected a whole number");
    }
    return (int) value;
  }
}
