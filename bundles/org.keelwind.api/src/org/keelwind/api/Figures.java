package org.keelwind.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;

/** Numbers for messages: four digits, with a prefix on large forces, energies and masses. */
public final class Figures {
  private static final MathContext DIGITS = new MathContext(4);
  private static final Set<String> PREFIXED = Set.of("N", "W", "J", "Pa", "N m", "N/m");
  private static final String[] PREFIXES = {"", "k", "M", "G"};
  private static final double KEPT_BELOW = 1e4;

  private Figures() {}

  /** Such as "2436 kN", "17840 t" or "4.5 deg". */
  public static String show(double value, String unit) {
    if (unit.equals("kg") && Math.abs(value) >= KEPT_BELOW) {
      return show(value / 1000) + " t";
    }
    double scaled = value;
    int step = 0;
    while (PREFIXED.contains(unit)
        && Math.abs(scaled) >= KEPT_BELOW
        && step < PREFIXES.length - 1) {
      scaled /= 1000;
      step++;
    }
    return (show(scaled) + " " + PREFIXES[step] + unit).strip();
  }

  public static String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 6
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
