package org.keelwind.core.series;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Writes a number to nine significant digits, many times quicker than the JDK's formats. */
final class Digits {
  static final int MAX_LENGTH = 25;

  private static final int COUNT = 9;
  private static final int LIMIT = 1_000_000_000;
  private static final int REACH = 110;
  private static final int SMALLEST_PLAIN = -4;
  private static final double[] POWERS =
      IntStream.rangeClosed(-REACH, REACH).mapToDouble(i -> Double.parseDouble("1e" + i)).toArray();

  private Digits() {}

  /** Gives the place after the number. */
  static int write(double value, byte[] text, int from) {
    double size = Math.abs(value);
    if (!(size > 1e-98 && size < 1e98)) {
      byte[] rare = (size == 0 ? "0" : Double.toString(value)).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(rare, 0, text, from, rare.length);
      return from + rare.length;
    }
    int exponent = Math.getExponent(size) * 1233 >> 12; // 1233 / 4096 is log10(2)
    exponent += size >= POWERS[REACH + exponent + 1] ? 1 : 0;
    exponent -= size < POWERS[REACH + exponent] ? 1 : 0;
    int digits = (int) (size * POWERS[REACH + COUNT - 1 - exponent] + 0.5);
    if (digits >= LIMIT) {
      digits /= 10;
      exponent++;
    }
    text[from] = '-';
    return scaled(digits, exponent, text, value < 0 ? from + 1 : from);
  }

  private static int scaled(int digits, int exponent, byte[] text, int from) {
    if (exponent >= 0 && exponent < COUNT) {
      return pointed(digits, COUNT, exponent + 1, text, from);
    }
    if (exponent < 0 && exponent >= SMALLEST_PLAIN) {
      return pointed(digits, COUNT - exponent, 1, text, from);
    }
    int at = pointed(digits, COUNT, 1, text, from);
    text[at] = 'e';
    text[at + 1] = (byte) (exponent < 0 ? '-' : '+');
    text[at + 2] = (byte) ('0' + Math.abs(exponent) / 10);
    text[at + 3] = (byte) ('0' + Math.abs(exponent) % 10);
    return at + 4;
  }

  /** So many digits, of which some stand before the point, and no zeros at the end after it. */
  private static int pointed(int digits, int count, int whole, byte[] text, int from) {
    int rest = digits;
    for (int i = count - 1; i >= 0; i--) {
      int tenth = (int) (rest * 0xCCCCCCCDL >>> 35);
      text[from + i + (i < whole ? 0 : 1)] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
    text[from + whole] = '.';
    int last = from + count;
    while (text[last] == '0') {
      last--;
    }
    return text[last] == '.' ? last : last + 1;
  }
}
