package org.keelwind.core.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.model.DateOrder;
import org.keelwind.model.file.InputException;

/** The time of the current row: from one column, from date and time, or from year to second. */
public final class TimeColumn {
  static final Field TIME =
      Field.plain(
          "time",
          "(base)?(date(and)?time|timestamp|datetimestamp)(utc|gmt)?|日期時間|日期时间",
          "(valid|obs|observation|position|msg|report|record|received|unix|epoch)?time(stamp)?(utc|gmt)?"
              + "|(觀測|資料)?(時間|时间)|日時|zeit|tid",
          "utc|epoch|ts|t|dt|.*datetime.*|.*timestamp.*");
  static final Field DATE = Field.plain("date", "date(utc|gmt)?|datum|dato|日期");
  static final Field YEAR = Field.plain("year", "yy|yyyy|yr|year|年");
  private static final Field MONTH = Field.plain("month", "month|mo|mon|月", "mm");
  private static final Field DAY = Field.plain("day", "day|dy|日", "dd");
  private static final Field HOUR = Field.plain("hour", "hh|hr|hour|時|时");
  private static final Field MINUTE = Field.plain("minute", "minute|min|mn|mi|分", "mm");
  private static final Field SECOND = Field.plain("second", "ss|sec|second|秒");
  static final List<Field> FIELDS = List.of(TIME, DATE, YEAR, MONTH, DAY, HOUR, MINUTE, SECOND);
  private static final Pattern ZONE =
      Pattern.compile("(?i)(?:UTC|GMT) ?([+-])(\\d\\d?):?(\\d\\d|)");

  private final TableRows rows;
  private final Reading reading;
  private final TimeText text;
  private final List<Column> parts;
  private final Column stamp;
  private final Column clock;
  private final boolean clockInHours;
  private DateOrder order;

  TimeColumn(TableRows rows, Reading reading, DateOrder ofFormat, int dayZero)
      throws InputException {
    this.rows = rows;
    this.reading = reading;
    Header header = rows.header();
    DateOrder given = reading.settings().dateOrder();
    order = given == DateOrder.UNSPECIFIED ? ofFormat : given;
    boolean chosen = reading.settings().column(TIME).isPresent();
    clockInHours = !header.has(TIME) && !chosen;
    parts = !chosen && isInParts(header) ? parts(rows) : List.of();
    boolean dated = parts.isEmpty() && header.has(DATE);
    stamp = parts.isEmpty() ? rows.required(dated ? DATE : TIME) : parts.get(0);
    clock = dated ? rows.column(clockInHours ? HOUR : TIME) : Column.absent(rows, TIME);
    text =
        new TimeText(
            dayZero,
            offset(
                stamp.heading().name()
                    + " "
                    + stamp.heading().unit()
                    + " "
                    + clock.heading().name()));
  }

  private static boolean isInParts(Header header) {
    return header.has(YEAR)
        && header.has(MONTH)
        && header.has(DAY)
        && (header.has(HOUR) || !header.has(TIME));
  }

  /** Seconds east of UTC, from a name such as "time (UTC+8)". */
  private static int offset(String names) {
    Matcher zone = ZONE.matcher(names);
    if (!zone.find()) {
      return 0;
    }
    int minutes = Integer.parseInt(zone.group(2)) * 60 + Integer.parseInt("0" + zone.group(3));
    return minutes * (zone.group(1).equals("-") ? -60 : 60);
  }

  /** NDBC has "MM" and "mm". In any case and order, the month is the one nearer the year. */
  private static List<Column> parts(TableRows rows) throws InputException {
    Column year = rows.required(YEAR);
    Heading month =
        Collections.min(
            rows.header().matching(MONTH),
            Comparator.comparingInt(one -> Math.abs(one.index() - year.heading().index())));
    Optional<Heading> minute =
        rows.header().matching(MINUTE).stream()
            .filter(one -> one.index() != month.index())
            .findFirst();
    return List.of(
        year,
        rows.column(month, MONTH),
        rows.required(DAY),
        rows.column(HOUR),
        minute.isPresent() ? rows.column(minute.get(), MINUTE) : Column.absent(rows, MINUTE),
        rows.column(SECOND));
  }

  /**
   * Seconds since 1970 in UTC; NaN if the row has no time that can be read.
   *
   * @throws InputException if nothing shows whether the day or the month comes first
   */
  public double seconds() throws InputException {
    if (!parts.isEmpty()) {
      return text.of(part(0), part(1), part(2), part(3), part(4), part(5));
    }
    if (!scan(stamp)) {
      return stamp.isEmpty() ? Double.NaN : unreadable();
    }
    double time = text.isNumber() ? text.ofNumber(stamp.number()) : text.seconds(order());
    if (clock.isPresent()) {
      time = withClock(time);
    }
    return Double.isNaN(time) ? unreadable() : time;
  }

  private double withClock(double date) throws InputException {
    if (!scan(clock)) {
      return Double.NaN;
    }
    if (!text.isNumber()) {
      return text.isClock() ? date + text.clock() : text.seconds(order());
    }
    double number = clock.number();
    if (!clockInHours && number >= 1) {
      // Hours, hhmm or seconds of the day: only a Unix time is safe to read.
      return number > 1e8 ? text.ofNumber(number) : Double.NaN;
    }
    return date + Math.rint(number * (clockInHours ? 3600 : 86_400));
  }

  private double part(int index) throws InputException {
    return parts.get(index).isPresent() ? parts.get(index).number() : 0;
  }

  private double unreadable() {
    rows.unreadable(stamp.heading().name(), (stamp.text() + " " + clock.text()).strip());
    return Double.NaN;
  }

  private boolean scan(Column column) {
    Cells cells = rows.cells();
    int index = column.heading().index();
    return !column.isEmpty() && text.scan(cells.buffer(), cells.start(index), cells.end(index));
  }

  private DateOrder order() throws InputException {
    if (order == DateOrder.UNSPECIFIED && text.needsOrder()) {
      order = reading.dateOrder();
      if (order == DateOrder.UNSPECIFIED) {
        throw rows.fault(
            "no date shows whether '"
                + stamp.text()
                + "' has the day or the month first;"
                + " give --date-order day-first or month-first");
      }
    }
    return order;
  }

  /** The order that the current row proves. */
  DateOrder orderShown() {
    return parts.isEmpty() && scan(stamp) ? text.orderShown() : DateOrder.UNSPECIFIED;
  }
}
