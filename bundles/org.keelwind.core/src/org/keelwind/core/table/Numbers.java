package org.keelwind.core.table;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelwind.model.DecimalMark;

/** Reads numbers as people write them. What is no number comes out as NaN. */
final class Numbers {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(i -> Math.pow(10, i)).toArray();
  private static final int MAX_LENGTH = 64;
  private static final int EXPONENT_LENGTH = "E+00".length();
  private static final Pattern WITH_POINT = number("\\.", ",");
  private static final Pattern WITH_COMMA = number(",", "\\.");

  private Numbers() {}

  private static Pattern number(String mark, String group) {
    return Pattern.compile(
        "[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[%s '’]\\d{3})+)(?:%s\\d*)?|%s\\d+)(?:[eE][+-]?\\d+)?"
            .formatted(group, mark, mark));
  }

  /**
   * The quick way, for a sign, digits and one mark. Both terms of the division are exact, so the
   * result is rounded correctly.
   */
  static double simple(char[] text, int start, int end, char mark) {
    boolean negative = text[start] == '-';
    long digits = 0;
    int count = 0;
    int whole = -1;
    for (int at = negative || text[start] == '+' ? start + 1 : start; at < end; at++) {
      char c = text[at];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + c - '0';
        count++;
      } else if (c == mark && whole < 0) {
        whole = count;
      } else {
        return Double.NaN;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    if (count > EXACT_DIGITS) {
      return finite(new String(text, start, end - start).replace(mark, '.'));
    }
    double size = whole < 0 ? digits : digits / POWERS[count - whole];
    return negative ? -size : size;
  }

  /** As {@link #simple}, and with a short exponent, as solvers write their results. */
  static double scientific(char[] text, int start, int end, char mark) {
    int at = end - EXPONENT_LENGTH;
    if (at <= start || text[at] != 'E' && text[at] != 'e' || end - start > MAX_LENGTH) {
      return Double.NaN;
    }
    return Double.isNaN(simple(text, start, at, mark) + simple(text, at + 1, end, '\n'))
        ? Double.NaN
        : finite(new String(text, start, end - start).replace(mark, '.'));
  }

  /** Also with exponent, groups of thousands, full-width digits and other ways to write a minus. */
  static double parse(String cell, DecimalMark mark) {
    if (cell.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    if (text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
    } else if (text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    boolean comma = mark == DecimalMark.COMMA;
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
      return Double.NaN;
    }
    String bare =
        text.replace(comma ? "." : ",", "").replace(" ", "").replace("'", "").replace("’", "");
    return finite(bare.replace(',', '.'));
  }

  /** The mark that a cell proves, by being a number with that mark only. */
  static DecimalMark shownBy(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0 && cell.indexOf('．') < 0) {
      return DecimalMark.UNSPECIFIED;
    }
    boolean point = !Double.isNaN(parse(cell, DecimalMark.POINT));
    boolean comma = !Double.isNaN(parse(cell, DecimalMark.COMMA));
    if (point == comma) {
      return DecimalMark.UNSPECIFIED;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** As {@link #shownBy}, for a whole table. Numbers with exponents may not follow its locale. */
  static DecimalMark provedBy(String cell) {
    return hasExponent(cell) ? DecimalMark.UNSPECIFIED : shownBy(cell);
  }

  static boolean hasExponent(String cell) {
    return cell.contains("e") || cell.contains("E");
  }

  private static double finite(String text) {
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
