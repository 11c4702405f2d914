package org.keelwind.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClassifier;
import org.keelwind.model.Series;

/** Numbers as files and forms show them: the shortest text that reads back as the same value. */
public enum NumberText {
  PLAIN(1),
  DEGREES(Math.toRadians(1)),
  RPM(Math.PI / 30);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int SURE_DIGITS = 15;
  private static final int ALL_DIGITS = 17;

  /** The model's unit per written unit. */
  private final double scale;

  NumberText(double scale) {
    this.scale = scale;
  }

  public static NumberText of(EClassifier type) {
    return switch (type.getName()) {
      case "Angle", "AngleSeries" -> DEGREES;
      case "RotorSpeed" -> RPM;
      default -> PLAIN;
    };
  }

  /**
   * Reads one number.
   *
   * @throws IllegalArgumentException with what was expected, for anything but a finite number
   */
  public double parse(String text) {
    String written = text.strip();
    double value = NUMBER.matcher(written).matches() ? Double.parseDouble(written) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          written.contains(",")
              ? "expected a number with a decimal point and no commas"
              : "expected a finite number, without a unit");
    }
    return value * scale;
  }

  public Series parseSeries(String text) {
    return Series.of(
        SPACES
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .mapToDouble(this::parse)
            .toArray());
  }

  public String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value / scale);
    BigDecimal shortest = exact.round(new MathContext(SURE_DIGITS));
    // A converted angle that no text gives exactly keeps 15 digits, so that saving is stable.
    for (int digits = SURE_DIGITS + 1;
        this == PLAIN && digits <= ALL_DIGITS && shortest.doubleValue() != value;
        digits++) {
      shortest = exact.round(new MathContext(digits));
    }
    return written(shortest.stripTrailingZeros());
  }

  public String formatSeries(Series series) {
    return Arrays.stream(series.toArray()).mapToObj(this::format).collect(Collectors.joining(" "));
  }

  private static String written(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? number.toPlainString()
        : number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
