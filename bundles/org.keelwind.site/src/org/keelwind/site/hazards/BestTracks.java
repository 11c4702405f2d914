package org.keelwind.site.hazards;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.cyclones.Fix;
import org.keelwind.physics.sea.GeoPoint;
import org.keelwind.physics.statistics.Coverage;

/** Reads the best tracks of the Japan Meteorological Agency. */
final class BestTracks {
  static final Pattern HEADER = Pattern.compile("\\s*66666\\s+(\\d{4})\\s+(\\d{1,3})\\s.*");

  private static final Pattern LINE =
      Pattern.compile(
          "\\s*(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)\\s+002\\s+(\\d)\\s+(\\d{1,3})\\s+(\\d{1,4})\\s+(\\d{3,4})"
              + "(?:\\s+(\\d{3}))?(?:\\s+\\d(\\d{4})\\s+(\\d{4})\\s+\\d(\\d{4})\\s+(\\d{4}))?\\s*#?\\s*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z-]*");
  private static final double NAUTICAL_MILE = 1852;
  private static final double KNOT = NAUTICAL_MILE / 3600;

  /** The tracks begin in 1951. */
  private static final int FIRST_YEAR = 51;

  private BestTracks() {}

  /** One storm, with its fixes in order of time. */
  record Storm(String name, List<Fix> fixes) {
    int year() {
      return Coverage.date(fixes.get(0).time()).getYear();
    }
  }

  static List<Storm> read(SourceFile file) throws InputException {
    List<String> lines = file.lines();
    int[] filled = IntStream.range(0, lines.size()).filter(i -> !lines.get(i).isBlank()).toArray();
    Map<String, Storm> storms = new LinkedHashMap<>();
    for (int at = 0; at < filled.length; ) {
      int line = filled[at++];
      Matcher header = HEADER.matcher(lines.get(line));
      if (!header.matches() || Integer.parseInt(header.group(2)) == 0) {
        throw file.fault(
            line + 1, "expected a storm's header: 66666, its number and its count of lines");
      }
      int count = Integer.parseInt(header.group(2));
      if (at + count > filled.length) {
        throw file.fault(
            line + 1,
            "the storm has %d lines, but the file ends after %d"
                .formatted(count, filled.length - at));
      }
      List<Fix> fixes = new ArrayList<>();
      while (fixes.size() < count) {
        fixes.add(fix(file, lines.get(filled[at]), filled[at++] + 1));
      }
      fixes.sort(Comparator.comparingLong(Fix::time));
      Matcher name = NAME.matcher(lines.get(line));
      var storm =
          new Storm(
              header.group(1) + (name.find() ? " " + name.group().toUpperCase(Locale.ROOT) : ""),
              fixes);
      if (storms.put(storm.name() + fixes.get(0).time(), storm) != null) {
        throw file.fault(line + 1, "the storm " + storm.name() + " is in the file twice");
      }
    }
    if (storms.isEmpty()) {
      throw file.fault(1, "the file holds no storm");
    }
    return List.copyOf(storms.values());
  }

  private static Fix fix(SourceFile file, String text, int line) throws InputException {
    Matcher fields = LINE.matcher(text);
    if (!fields.matches()) {
      throw file.fault(
          line,
          "expected a track line: time, 002, grade, latitude, longitude, pressure, wind and radii");
    }
    java.util.function.IntUnaryOperator number =
        group -> fields.group(group) == null ? 0 : Integer.parseInt(fields.group(group));
    int year = number.applyAsInt(1) + (number.applyAsInt(1) < FIRST_YEAR ? 2000 : 1900);
    long time;
    try {
      time =
          LocalDateTime.of(
                  year, number.applyAsInt(2), number.applyAsInt(3), number.applyAsInt(4), 0)
              .toEpochSecond(ZoneOffset.UTC);
    } catch (java.time.DateTimeException e) {
      throw file.fault(line, "the time is not a date; expected yymmddhh");
    }
    int pressure = number.applyAsInt(8);
    if (pressure < 800 || pressure > 1100 || number.applyAsInt(6) > 900) {
      throw file.fault(
          line, "expected a pressure of 800 to 1100 hPa and a latitude up to 90 degrees");
    }
    List<Fix.Isotach> isotachs =
        Stream.of(
                new Fix.Isotach(
                    50 * KNOT, NAUTICAL_MILE * (number.applyAsInt(10) + number.applyAsInt(11)) / 2),
                new Fix.Isotach(
                    30 * KNOT, NAUTICAL_MILE * (number.applyAsInt(12) + number.applyAsInt(13)) / 2))
            .filter(isotach -> isotach.radius() > 0)
            .toList();
    double wind = number.applyAsInt(9) == 0 ? Double.NaN : number.applyAsInt(9) * KNOT;
    return new Fix(
        time,
        GeoPoint.ofDegrees(number.applyAsInt(6) / 10.0, number.applyAsInt(7) / 10.0),
        100.0 * pressure,
        wind,
        isotachs);
  }
}
