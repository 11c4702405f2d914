package org.keelwind.core.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import org.keelwind.model.DateOrder;

/** Takes a written time apart into groups of digits, without making objects, and reads them. */
final class TimeText {
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
  private static final int MAX_GROUPS = 10;
  private static final int MAX_DIGITS = 18;
  private static final int DAY = 86_400;

  /** Two-digit years from this one are of the 1900s. */
  private static final int PIVOT = 50;

  private final int dayZero;
  private final int usualOffset;
  private final long[] groups = new long[MAX_GROUPS];
  private final int[] lengths = new int[MAX_GROUPS];
  private final char[] before = new char[MAX_GROUPS];
  private int count;
  private int namedMonth;
  private int halfDay;
  private boolean utc;

  /** The offset, in seconds east of UTC, applies to times that state none. */
  TimeText(int dayZero, int usualOffset) {
    this.dayZero = dayZero;
    this.usualOffset = usualOffset;
  }

  /** False if the text cannot be a time. */
  boolean scan(char[] text, int start, int end) {
    count = 0;
    namedMonth = 0;
    halfDay = -1;
    utc = false;
    for (int at = start; at < end; ) {
      int from = at;
      if (isDigit(text[at])) {
        long value = 0;
        for (; at < end && isDigit(text[at]); at++) {
          value = value * 10 + text[at] - '0';
        }
        if (count == MAX_GROUPS || at - from > MAX_DIGITS) {
          return false;
        }
        before[count] = from == start ? ' ' : text[from - 1];
        lengths[count] = at - from;
        groups[count++] = value;
      } else {
        while (at < end && text[at] >= 'A' && Character.isLetter(text[at])) {
          at++;
        }
        if (at > from && !word(text, from, at)) {
          return false;
        }
        at = Math.max(at, from + 1);
      }
    }
    return count > 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private boolean word(char[] text, int from, int to) {
    if (to - from == 1) {
      utc |= text[from] == 'Z';
      return "TZtEe年月日時时分秒".indexOf(text[from]) >= 0;
    }
    String word = new String(text, from, to - from).toLowerCase(Locale.ROOT);
    switch (word) {
      case "am", "上午" -> halfDay = 0;
      case "pm", "下午" -> halfDay = 12;
      case "utc", "gmt" -> utc = true;
      default -> {
        String start = word.substring(0, Math.min(3, word.length()));
        namedMonth = Math.max(namedMonth, MONTHS.indexOf(start) + 1);
        return MONTHS.contains(start) || start.matches("mon|tue|wed|thu|fri|sat|sun");
      }
    }
    return true;
  }

  /** Whether it is one number, perhaps with a fraction or an exponent. */
  boolean isNumber() {
    boolean fraction = count > 1 && (before[1] == '.' || before[1] == ',');
    return namedMonth == 0
        && (count == 1 || fraction && (count == 2 || count == 3 && "Ee+".indexOf(before[2]) >= 0));
  }

  boolean isClock() {
    return count > 1 && before[1] == ':';
  }

  private boolean startsWithDayOrMonth() {
    return namedMonth == 0 && count >= 3 && lengths[0] <= 2 && !isClock();
  }

  /** Dates with points have the day first wherever they do not begin with the year. */
  boolean needsOrder() {
    return startsWithDayOrMonth() && before[1] != '.' && groups[0] != groups[1];
  }

  DateOrder orderShown() {
    if (!startsWithDayOrMonth() || groups[0] > 12 == groups[1] > 12) {
      return DateOrder.UNSPECIFIED;
    }
    return groups[0] > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  /**
   * Digits from yyyyMMdd to yyyyMMddHHmmss, a spreadsheet's day, or Unix seconds or milliseconds.
   */
  double ofNumber(double number) {
    int length = lengths[0];
    if (count == 1 && length >= 8 && length <= 14 && length % 2 == 0) {
      long full = groups[0] * (long) Math.pow(10, 14 - length);
      long year = full / 10_000_000_000L;
      if (year >= 1900 && year < 2100) {
        return of(
            year,
            full / 100_000_000 % 100,
            full / 1_000_000 % 100,
            full / 10_000 % 100,
            full / 100 % 100,
            full % 100);
      }
    }
    if (number >= 1e4 && number < 8e4) {
      return Math.rint((number + dayZero) * DAY) - usualOffset;
    }
    double seconds = number > 1e11 ? number / 1000 : number;
    return seconds >= 1e8 && seconds < 4e9 ? seconds : Double.NaN;
  }

  double seconds(DateOrder order) {
    if (namedMonth > 0) {
      int year = lengths[0] == 4 ? 0 : 1;
      return count < 2 || count > 2 && before[2] == ':'
          ? Double.NaN
          : date(groups[year], namedMonth, groups[1 - year]) + clock(2);
    }
    if (lengths[0] == 8) {
      return date(groups[0] / 10_000, groups[0] / 100 % 100, groups[0] % 100) + clock(1);
    }
    if (count < 3 || isClock() || lengths[0] == 3) {
      return Double.NaN;
    }
    if (lengths[0] == 4) {
      return date(groups[0], groups[1], groups[2]) + clock(3);
    }
    // Two digits at both ends with dashes, as in 20-06-30, may as well have the year first.
    if (lengths[2] != 4 && before[1] == '-') {
      return Double.NaN;
    }
    int day = order == DateOrder.MONTH_FIRST ? 1 : 0;
    return date(groups[2], groups[1 - day], groups[day]) + clock(3);
  }

  /** A time of day that stands alone, in seconds to add to a date that was read without it. */
  double clock() {
    return clock(0) + usualOffset;
  }

  /** Seconds from midnight UTC, by the groups from the given one. */
  private double clock(int first) {
    int at = first;
    double hour = 0;
    double minute = 0;
    double second = 0;
    if (at < count && lengths[at] > 2) {
      long packed = lengths[at] <= 4 ? groups[at++] * 100 : groups[at++];
      hour = packed / 10_000;
      minute = packed / 100 % 100;
      second = packed % 100;
    } else if (at < count) {
      hour = groups[at++];
      minute = continuesClock(at, first) ? groups[at++] : 0;
      second = continuesClock(at, first) ? groups[at++] : 0;
    }
    if (at < count && (before[at] == '.' || before[at] == ',')) {
      second += groups[at] / Math.pow(10, lengths[at++]);
    }
    return ofDay(halfDay < 0 ? hour : hour % 12 + halfDay, minute, second) - zone(at);
  }

  /** The minutes follow anything but a plus, and the seconds the same sign as the minutes. */
  private boolean continuesClock(int at, int first) {
    return at < count
        && before[at] != '+'
        && (at == first + 1 || before[at] == before[first + 1] || before[at] == '分');
  }

  private double zone(int at) {
    if (at == count) {
      return utc ? 0 : usualOffset;
    }
    if (before[at] != '+' && before[at] != '-' || count > at + 2) {
      return Double.NaN;
    }
    long packed =
        lengths[at] > 2 ? groups[at] : groups[at] * 100 + (at + 1 < count ? groups[at + 1] : 0);
    return (before[at] == '-' ? -60 : 60) * (packed / 100 * 60 + packed % 100);
  }

  double of(double year, double month, double day, double hour, double minute, double second) {
    boolean whole = year == Math.rint(year) && month == Math.rint(month) && day == Math.rint(day);
    return whole
        ? date((long) year, (long) month, (long) day) + ofDay(hour, minute, second) - usualOffset
        : Double.NaN;
  }

  private static double ofDay(double hour, double minute, double second) {
    double seconds = hour * 3600 + minute * 60 + second;
    return Math.min(hour, Math.min(minute, second)) >= 0
            && minute < 60
            && second < 61
            && seconds <= DAY
        ? seconds
        : Double.NaN;
  }

  private static double date(long written, long month, long day) {
    long year = written >= 100 ? written : written + (written < PIVOT ? 2000 : 1900);
    if (year < 1800
        || year > 2200
        || month < 1
        || month > 12
        || day < 1
        || day > Month.of((int) month).length(Year.isLeap(year))) {
      return Double.NaN;
    }
    return (double) LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * DAY;
  }
}
