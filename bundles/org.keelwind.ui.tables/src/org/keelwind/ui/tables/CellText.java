package org.keelwind.ui.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.model.internal.NumberText;

/** Cells as text, for the screen and for the clipboard. */
final class CellText {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@\"]");
  private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]+");

  private CellText() {}

  static boolean isEmpty(Object cell) {
    return cell instanceof Number number ? Double.isNaN(number.doubleValue()) : cell.equals("");
  }

  static String shown(Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return NumberText.PLAIN.format(BigDecimal.valueOf(number).round(SHOWN_DIGITS).doubleValue());
    }
    return isEmpty(cell) ? "" : BREAKS.matcher(cell.toString()).replaceAll(" ");
  }

  /** A line of unrounded cells between tabs, in which text stays text in a spreadsheet. */
  static String line(List<?> cells) {
    return cells.stream()
        .map(CellText::copied)
        .collect(Collectors.joining("\t", "", System.lineSeparator()));
  }

  private static String copied(Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return NumberText.PLAIN.format(number);
    }
    String text = shown(cell);
    return cell instanceof String && FORMULA.matcher(text).find() ? "'" + text : text;
  }
}
