package org.keelwind.ui.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.ui.Messages;

/** Converts numbers that are typed with a unit into the unit of their field. */
public final class Units {
  private static final String NUMBER = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final Pattern WITH_UNIT =
      Pattern.compile("((?:" + NUMBER + "(?!/(?<=\\s1/))\\s*+)++)((?:[\\p{L}°%/]|1/).*)");
  private static final String CELSIUS = "°C";
  private static final Map<String, DoubleUnaryOperator> TO_CELSIUS =
      Map.of(
          CELSIUS,
          c -> c,
          "C",
          c -> c,
          "K",
          k -> k - 273.15,
          "°F",
          f -> (f - 32) / 1.8,
          "F",
          f -> (f - 32) / 1.8);

  /** Enough for any input, and few enough to drop the rounding of the conversion. */
  private static final MathContext DIGITS = new MathContext(12);

  private Units() {}

  /**
   * The numbers of a text in the wanted unit. A unit after the last applies to all; a text without
   * one comes back as it is.
   *
   * @throws IllegalArgumentException for a unit that is unknown or of another kind
   */
  public static String convert(String text, String wanted) {
    Matcher typed = WITH_UNIT.matcher(text.replace('−', '-').replaceAll("\\h", " "));
    if (!typed.matches()) {
      return text.replace('−', '-');
    }
    DoubleUnaryOperator conversion = conversion(typed.group(2).strip(), wanted);
    return Stream.of(typed.group(1).strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .map(conversion)
        .mapToObj(
            value ->
                Double.isFinite(value)
                    ? new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString()
                    : String.valueOf(value))
        .collect(Collectors.joining(" "));
  }

  private static DoubleUnaryOperator conversion(String unit, String wanted) {
    DoubleUnaryOperator temperature = TO_CELSIUS.get(unit);
    if (temperature != null && wanted.equals(CELSIUS)) {
      return temperature;
    }
    Optional<Measure> from = Measure.parse(unit);
    Optional<Measure> to = Measure.parse(wanted);
    if (from.isEmpty() && temperature == null) {
      throw new IllegalArgumentException(Messages.get("unit.unknown", unit));
    }
    if (from.isEmpty() || to.isEmpty() || !from.get().powers().equals(to.get().powers())) {
      boolean plain = wanted.isEmpty() || to.isEmpty() && !wanted.equals(CELSIUS);
      throw new IllegalArgumentException(
          plain ? Messages.get("unit.none", unit) : Messages.get("unit.wrongKind", unit, wanted));
    }
    double factor = from.get().factor() / to.get().factor();
    return value -> value * factor;
  }
}
