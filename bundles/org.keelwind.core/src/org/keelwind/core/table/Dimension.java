package org.keelwind.core.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column measures, with the units that files state for it. */
public enum Dimension {
  /** Text, a count or a code: any stated unit is ignored. */
  NONE(),
  /** Read in metres. */
  LENGTH(
      unit(1, "m metre metres meter meters 公尺 米"),
      unit(0.01, "cm 公分"),
      unit(0.001, "mm"),
      unit(1000, "km 公里"),
      unit(0.3048, "ft feet foot"),
      unit(1852, "nm nmi 浬")),
  /** Read in metres a second. */
  SPEED(
      unit(1, "m/s ms-1 m/sec mps ms metres/second meters/second 公尺/秒"),
      unit(0.01, "cm/s cms-1"),
      unit(0.001, "mm/s"),
      unit(1852.0 / 3600, "kn kt kts knot knots 節 节"),
      unit(1 / 3.6, "km/h kmh kph"),
      unit(0.44704, "mph"),
      unit(0.3048, "ft/s")),
  /** Read in kilograms. */
  MASS(unit(1, "kg 公斤"), unit(1000, "t te ton tons tonne tonnes 噸 公噸")),
  /** Read in seconds. */
  DURATION(unit(1, "s sec second seconds 秒"), unit(60, "min"), unit(3600, "h hr hours")),
  /** Read in degrees, as files have them. */
  ANGLE(
      unit(1, "deg degt degree degrees ° °t °n °e degn dege degreetrue degreesnorth degreeseast 度"),
      unit(-1, "°s °w degs degw degreessouth degreeswest"),
      unit(180 / Math.PI, "rad radian radians")),
  /** Read in pascals. */
  PRESSURE(
      unit(1, "pa"),
      unit(100, "hpa mb mbar"),
      unit(1000, "kpa kn/m2 kn/m²"),
      unit(1e5, "bar"),
      unit(1e6, "mpa n/mm2 n/mm²")),
  /** Read in watts. */
  POWER(unit(1, "w watt watts"), unit(1000, "kw"), unit(1e6, "mw"));

  private static final Pattern NOISE = Pattern.compile("[\\s_*^.·]");
  private final Map<String, Double> factors = new HashMap<>();

  private record Spellings(double factor, String words) {}

  Dimension(Spellings... units) {
    for (Spellings unit : units) {
      Stream.of(unit.words().split(" ")).forEach(word -> factors.put(word, unit.factor()));
    }
  }

  private static Spellings unit(double factor, String words) {
    return new Spellings(factor, words);
  }

  /** What a number in the unit is multiplied by; empty if it is no unit of this dimension. */
  OptionalDouble factor(String unit) {
    Double factor =
        factors.get(NOISE.matcher(unit.toLowerCase(Locale.ROOT).replace('−', '-')).replaceAll(""));
    return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
  }

  /** The dimension of a unit; none for the empty one. */
  static Dimension of(String unit) {
    return unit.isEmpty()
        ? NONE
        : Stream.of(values())
            .filter(dimension -> dimension.factor(unit).isPresent())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(unit + " is not a known unit"));
  }

  static boolean isUnit(String text) {
    return Stream.of(values()).anyMatch(dimension -> dimension.factor(text).isPresent());
  }
}
