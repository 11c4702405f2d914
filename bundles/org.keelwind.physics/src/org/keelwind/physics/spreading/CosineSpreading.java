package org.keelwind.physics.spreading;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import org.keelwind.physics.statistics.Search;

/** The spreading function (P.3), cosⁿ of the angle from the main direction. */
public record CosineSpreading(double exponent) {
  private static final double LARGEST_EXPONENT = 1e4;

  /** The share of the energy for each radian, at an angle from the main direction. */
  public double density(double angle) {
    double cosine = Math.cos(angle);
    double scale = Math.exp(Gamma.logGamma(1 + exponent / 2) - Gamma.logGamma(0.5 + exponent / 2));
    return cosine <= 0 ? 0 : scale / Math.sqrt(Math.PI) * Math.pow(cosine, exponent);
  }

  /** The standard deviation of the direction, in radians. */
  public double deviation() {
    return Math.sqrt(Gamma.trigamma(1 + exponent / 2) / 2);
  }

  /** The function with a standard deviation, or the nearest with n from 0 to 10 000. */
  public static CosineSpreading withDeviation(double deviation) {
    DoubleUnaryOperator surplus = n -> new CosineSpreading(n).deviation() - deviation;
    if (surplus.applyAsDouble(0) <= 0) {
      return new CosineSpreading(0);
    }
    return new CosineSpreading(
        surplus.applyAsDouble(LARGEST_EXPONENT) >= 0
            ? LARGEST_EXPONENT
            : Search.root("the spreading exponent", surplus, 0, LARGEST_EXPONENT));
  }
}
