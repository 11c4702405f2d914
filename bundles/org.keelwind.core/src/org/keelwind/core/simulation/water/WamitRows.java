package org.keelwind.core.simulation.water;

import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/**
 * The rows of numbers of a WAMIT output file. Titles above them and empty lines are passed over.
 */
final class WamitRows {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(i -> Double.parseDouble("1e" + i)).toArray();
  private static final String SEPARATORS = " \t,;\"\u00a0";

  private final SourceFile file;
  private final List<String> lines;
  private final double[] values;
  private int line;
  private int count;
  private int at;
  private boolean begun;

  /** For rows of at most so many numbers. */
  WamitRows(SourceFile file, int widest) throws InputException {
    this.file = file;
    lines = file.lines();
    values = new double[widest];
  }

  /** Moves to the next row, if there is one. */
  boolean next() throws InputException {
    while (line < lines.size()) {
      if (split(lines.get(line++))) {
        begun = true;
        return true;
      }
    }
    if (!begun) {
      throw file.fault(0, "the file has no rows of numbers");
    }
    return false;
  }

  private static boolean separates(char c) {
    return (c < '-' || c > '9') && SEPARATORS.indexOf(c) >= 0;
  }

  private boolean split(String text) throws InputException {
    count = 0;
    for (at = 0; at < text.length(); at++) {
      if (separates(text.charAt(at))) {
        continue;
      }
      int start = at;
      double value = number(text);
      if (!Double.isFinite(value) || at < text.length() && !separates(text.charAt(at))) {
        if (!begun && count == 0) {
          return false;
        }
        String word = text.substring(start, Math.min(text.length(), start + 30)).split("\\s")[0];
        throw fault("value " + (count + 1) + " is '" + word + "'; expected a number");
      }
      if (count == values.length) {
        throw fault("the row has more than " + count + " values");
      }
      values[count++] = value;
    }
    return count > 0;
  }

  /** These files hold some 100 000 numbers, which this reads several times as fast as the JDK. */
  private double number(String text) {
    double sign = sign(text);
    double digits = 0;
    int seen = 0;
    int point = -1;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        seen++;
      } else if (c == '.' && point < 0) {
        point = seen;
      } else {
        break;
      }
    }
    double power = exponent(text) - (point < 0 ? 0 : seen - point);
    if (seen == 0 || seen > EXACT_DIGITS || !(Math.abs(power) < POWERS.length)) {
      return seen == 0 ? Double.NaN : sign * digits * Math.pow(10, power);
    }
    return sign * (power < 0 ? digits / POWERS[(int) -power] : digits * POWERS[(int) power]);
  }

  private double sign(String text) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    at += c == '-' || c == '+' ? 1 : 0;
    return c == '-' ? -1 : 1;
  }

  private double exponent(String text) {
    if (at == text.length() || "eEdD".indexOf(text.charAt(at)) < 0) {
      return 0;
    }
    at++;
    double sign = sign(text);
    int start = at;
    double exponent = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      exponent = 10 * exponent + (text.charAt(at) - '0');
    }
    return at == start ? Double.NaN : sign * exponent;
  }

  double get(int column) {
    return values[column];
  }

  void requireAtLeast(int expected) throws InputException {
    if (count < expected) {
      throw fault("the row has " + count + " values; expected " + expected);
    }
  }

  /** A mode of one rigid body, from 0. */
  int freedom(int column) throws InputException {
    double mode = values[column];
    if (mode < 1 || mode > 6 || mode != Math.rint(mode)) {
      throw fault("the mode is " + mode + "; expected a whole number from 1 to 6");
    }
    return (int) mode - 1;
  }

  /** In rad/s, from a period in s. */
  double frequency(int column) throws InputException {
    double period = values[column];
    if (period < 0.05) {
      throw fault("the period is " + period + " s; expected 0.05 s or more");
    }
    return 2 * Math.PI / period;
  }

  InputException fault(String reason) {
    return file.fault(line, reason);
  }
}
