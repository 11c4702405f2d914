package org.keelwind.physics.rotor;

/**
 * Prandtl's loss factor, 2/π × acos(exp(-f)). It is smooth in the root of f, and read from a table
 * over that to 2e-6, because the JDK's arc cosine would take most of a rotor's time.
 */
public final class PrandtlLoss {
  private static final int INTERVALS = 1024;

  /** At this root of the exponent the factor is 1 within 1e-7. */
  private static final double LAST_ROOT = 4;

  private static final double[] FACTORS = new double[INTERVALS + 1];

  static {
    for (int i = 0; i < INTERVALS; i++) {
      double root = LAST_ROOT * i / INTERVALS;
      FACTORS[i] = 2 / Math.PI * Math.acos(Math.exp(-root * root));
    }
    FACTORS[INTERVALS] = 1;
  }

  private PrandtlLoss() {}

  public static double factor(double exponent) {
    double place = Math.sqrt(exponent) * (INTERVALS / LAST_ROOT);
    if (place >= INTERVALS) {
      return 1;
    }
    int row = (int) place;
    return FACTORS[row] + (place - row) * (FACTORS[row + 1] - FACTORS[row]);
  }
}
