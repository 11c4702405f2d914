package org.keelwind.core.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.TextDecoding;
import org.keelwind.model.DecimalMark;
import org.keelwind.model.file.InputException;

/**
 * How a table is written, as its head shows. The header is the line and separator under which the
 * most fields are found.
 *
 * @param lastHeaderLine the line of the header, or of the units below it
 * @param score how many fields were found
 */
record TableLayout(
    Charset charset,
    char separator,
    Header header,
    long headerLine,
    long lastHeaderLine,
    DecimalMark decimalMark,
    int score) {
  private static final int HEAD_BYTES = 64 << 10;
  private static final int MAX_TITLE_LINES = 200;
  private static final int MAX_ROWS_OF_WORDS = 3;
  private static final int MAX_COLUMNS = 2000;
  private static final int SAMPLED_ROWS = 200;
  private static final int ENOUGH_PROOFS = 20;
  private static final String SEPARATORS = "\t;,| ";
  private static final Pattern FIGURE = Pattern.compile("[-+−.,]?\\d[\\d\\s.,:/TZeE+-]*");

  /** Empty if no line names any of the fields. */
  static Optional<TableLayout> of(
      DataPart part, List<Field> fields, TableSettings settings, int leastWidth)
      throws InputException {
    byte[] head = part.bytes(HEAD_BYTES);
    Optional<TableLayout> best = Optional.empty();
    for (Charset charset :
        settings.encoding().map(List::of).orElseGet(() -> TextDecoding.candidates(head))) {
      String text = new String(head, charset);
      // The last line of a full head is cut short, and could prove the wrong decimal mark.
      int end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
      String whole = head.length < HEAD_BYTES ? text : text.substring(0, end + 1);
      try {
        for (char separator : SEPARATORS.toCharArray()) {
          int toBeat = best.map(TableLayout::score).orElse(0);
          Optional<TableLayout> found =
              new Search(whole, charset, separator, fields, settings, leastWidth).above(toBeat);
          if (found.isPresent() && (best.isEmpty() || !found.get().cutsNames(whole))) {
            best = found;
          }
        }
      } catch (IOException e) {
        throw part.fault(e);
      }
    }
    return best;
  }

  /** Blanks that give more names than the rows have cells lie within names, as in "Wind speed". */
  private boolean cutsNames(String text) throws IOException {
    if (separator != Cells.BLANKS) {
      return false;
    }
    for (Cells cells = Cells.of(text, separator); cells.next(); ) {
      if (cells.line() > lastHeaderLine && cells.count() >= header.headings().size() - 1) {
        return false;
      }
    }
    return true;
  }

  private record Search(
      String text,
      Charset charset,
      char separator,
      List<Field> fields,
      TableSettings settings,
      int leastWidth) {

    Optional<TableLayout> above(int toBeat) throws IOException {
      Cells cells = Cells.of(text, separator);
      int best = toBeat;
      long line = 0;
      for (int figureRows = 0; cells.next() && cells.line() <= MAX_TITLE_LINES; ) {
        int width = cells.width();
        if (width < leastWidth || width > MAX_COLUMNS) {
          continue;
        }
        List<String> names = names(cells);
        long figures = names.stream().filter(name -> FIGURE.matcher(name).matches()).count();
        if (figures > 2 && best > 2 && ++figureRows > 2) {
          break;
        }
        if (2 * figures < width) {
          var header = new Header(headings(names), List.of(), settings);
          int score = (int) fields.stream().filter(header::has).count();
          line = score > best ? cells.line() : line;
          best = Math.max(best, score);
        }
      }
      return line == 0 ? Optional.empty() : Optional.of(at(line, best));
    }

    private TableLayout at(long line, int score) throws IOException {
      Cells cells = Cells.of(text, separator);
      while (cells.line() < line) {
        cells.next();
      }
      List<Heading> headings = headings(names(cells));
      long last = line;
      boolean more = cells.next();
      while (more && cells.width() == 0) {
        more = cells.next();
      }
      boolean units = false;
      // Loggers put rows of descriptions above or below the one of units.
      for (int row = 0; more && row < MAX_ROWS_OF_WORDS && hasNoFigure(names(cells)); row++) {
        List<String> below = names(cells);
        if (!units && hasUnit(below)) {
          units = true;
          giveUnits(headings, below);
        }
        last = units ? cells.line() : last;
        more = cells.next();
      }
      var header =
          new Header(List.copyOf(headings), text.lines().limit(line - 1).toList(), settings);
      DecimalMark mark = settings.decimalMark();
      if (mark == DecimalMark.UNSPECIFIED && more) {
        mark = provedMark(cells);
      }
      return new TableLayout(charset, separator, header, line, last, mark, score);
    }

    /** Between blanks, a lone "#" is no column and "(m)" belongs to the name before it. */
    private List<String> names(Cells cells) {
      if (separator != Cells.BLANKS) {
        return cells.texts();
      }
      List<String> names = new ArrayList<>();
      for (String name : cells.texts()) {
        int last = names.size() - 1;
        boolean bracket = name.startsWith("(") || name.startsWith("[");
        if (last >= 0 && bracket && names.get(last).matches("[^(\\[]+")) {
          names.set(last, names.get(last) + " " + name);
        } else if (last >= 0 || !"#%!".contains(name)) {
          names.add(name);
        }
      }
      return names;
    }

    private static List<Heading> headings(List<String> names) {
      List<Heading> headings = new ArrayList<>();
      names.forEach(name -> headings.add(Heading.of(headings.size(), name)));
      return headings;
    }

    private static String bare(String unit) {
      return unit.replaceAll("[#()\\[\\]]", "").strip();
    }

    private static void giveUnits(List<Heading> headings, List<String> row) {
      for (int i = 0; i < Math.min(row.size(), headings.size()); i++) {
        String unit = bare(row.get(i));
        headings.set(i, unit.isEmpty() ? headings.get(i) : headings.get(i).withUnit(unit));
      }
    }

    private static boolean hasNoFigure(List<String> row) {
      return row.stream().noneMatch(cell -> !cell.equals("1") && FIGURE.matcher(cell).matches());
    }

    private static boolean hasUnit(List<String> row) {
      return row.stream().anyMatch(cell -> cell.equals("-") || Dimension.isUnit(bare(cell)));
    }

    /** By the majority of the cells that can be read in one way only. */
    private DecimalMark provedMark(Cells cells) throws IOException {
      int lead = 0;
      int rows = 0;
      do {
        for (String cell : cells.texts()) {
          DecimalMark shown = Numbers.provedBy(cell);
          lead += shown == DecimalMark.POINT ? 1 : shown == DecimalMark.COMMA ? -1 : 0;
        }
      } while (Math.abs(lead) < ENOUGH_PROOFS && ++rows < SAMPLED_ROWS && cells.next());
      if (lead == 0) {
        return DecimalMark.UNSPECIFIED;
      }
      return lead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }
  }
}
