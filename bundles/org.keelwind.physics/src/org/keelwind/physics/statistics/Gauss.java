package org.keelwind.physics.statistics;

import org.hipparchus.special.Erf;

/** The standard normal distribution, accurate far into both tails. */
public final class Gauss {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Gauss() {}

  /** The probability of a value above u. */
  public static double above(double u) {
    return Erf.erfc(u / ROOT_TWO) / 2;
  }

  /** The value that is exceeded with this probability. */
  public static double exceededWith(double probability) {
    return ROOT_TWO * Erf.erfcInv(2 * probability);
  }
}
