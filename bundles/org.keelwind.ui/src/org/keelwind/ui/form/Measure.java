package org.keelwind.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A unit as a multiple of kg, m, s, rad and V.
 *
 * @param powers of those five, in that order
 */
record Measure(double factor, List<Integer> powers) {
  private static final Pattern TERM = Pattern.compile("([\\p{L}°%]+|1)(?:\\^?(-?\\d))?");
  private static final int MAX_LENGTH = 40;
  private static final Measure ONE = of(0, 0, 0, 0, 0);
  private static final Map<String, Measure> NAMED = new HashMap<>();

  static {
    define(ONE, "1=1", "%=0.01");
    define(of(1, 0, 0, 0, 0), "kg=1", "g=0.001", "t te tonne tonnes=1000", "lb=0.45359237");
    define(
        of(0, 1, 0, 0, 0),
        "m=1",
        "mm=0.001",
        "cm=0.01",
        "km=1000",
        "in=0.0254",
        "ft=0.3048",
        "nmi NM=1852");
    define(of(0, 3, 0, 0, 0), "l L=0.001");
    define(
        of(0, 0, 1, 0, 0),
        "s=1",
        "ms=0.001",
        "min=60",
        "h hour hours=3600",
        "d day days=86400",
        "week weeks=604800",
        "a yr year years=31557600");
    define(of(0, 0, 0, 1, 0), "rad=1", "deg ° degree degrees=" + Math.PI / 180);
    define(of(0, 0, -1, 1, 0), "rpm=" + Math.PI / 30, "Hz=" + 2 * Math.PI);
    define(of(0, 1, -1, 0, 0), "kn kt kts knot knots=" + 1852.0 / 3600, "mph=0.44704");
    define(
        of(1, 1, -2, 0, 0),
        "N=1",
        "kN=1e3",
        "MN=1e6",
        "GN=1e9",
        "tf=9806.65",
        "lbf=4.4482216152605",
        "kip kips=4448.2216152605");
    define(
        of(1, -1, -2, 0, 0),
        "Pa=1",
        "kPa=1e3",
        "MPa=1e6",
        "GPa=1e9",
        "bar=1e5",
        "psi=6894.757293168",
        "ksi=6894757.293168");
    define(of(1, 2, -2, 0, 0), "J Nm=1", "kJ kNm=1e3", "MJ MNm=1e6", "GJ GNm=1e9");
    define(of(1, 2, -3, 0, 0), "W=1", "kW=1e3", "MW=1e6");
    define(of(0, 0, 0, 0, 1), "V=1", "kV=1e3");
  }

  private static Measure of(Integer... powers) {
    return new Measure(1, List.of(powers));
  }

  private static void define(Measure kind, String... definitions) {
    for (String definition : definitions) {
      String[] sides = definition.split("=");
      for (String name : sides[0].split(" ")) {
        NAMED.put(name, new Measure(Double.parseDouble(sides[1]), kind.powers));
      }
    }
  }

  /** Reads such as "kN m/rad" or "t/m^3". Case counts: kn is a speed and kN a force. */
  static Optional<Measure> parse(String text) {
    String[] sides = text.replace('²', '2').replace('³', '3').split("/", -1);
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Measure product = ONE;
    for (int side = 0; side < sides.length; side++) {
      if (side == 0 && sides[0].isBlank()) {
        continue;
      }
      for (String word : sides[side].strip().split("[\\h·*]+")) {
        Matcher term = TERM.matcher(word);
        Measure named = term.matches() ? NAMED.get(term.group(1)) : null;
        if (named == null) {
          return Optional.empty();
        }
        int power = term.group(2) == null ? 1 : Integer.parseInt(term.group(2));
        product = product.times(named, side == 0 ? power : -power);
      }
    }
    return Optional.of(product);
  }

  private Measure times(Measure other, int power) {
    return new Measure(
        factor * Math.pow(other.factor, power),
        IntStream.range(0, powers.size())
            .mapToObj(i -> powers.get(i) + power * other.powers.get(i))
            .toList());
  }
}
