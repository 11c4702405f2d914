package org.keelwind.physics.wind;

/** A height over a reference height, to a power. A table gives it to 1e-4 or better. */
public final class PowerLaw {
  private static final int ROWS_PER_METRE = 4;

  /** The table's range, in m: below it the curve bends too sharply. */
  private static final int LOWEST = 4;

  private static final int HIGHEST = 500;

  private final double reference;
  private final double exponent;
  private final double[] table = new double[ROWS_PER_METRE * HIGHEST + 1];

  public PowerLaw(double reference, double exponent) {
    this.reference = reference;
    this.exponent = exponent;
    for (int i = ROWS_PER_METRE * LOWEST; i < table.length; i++) {
      table[i] = Math.pow(i / (ROWS_PER_METRE * reference), exponent);
    }
  }

  /** At a height above 0, in m. */
  public double at(double height) {
    if (!(height >= LOWEST && height < HIGHEST)) {
      return Math.pow(height / reference, exponent);
    }
    double place = height * ROWS_PER_METRE;
    int row = (int) place;
    return table[row] + (place - row) * (table[row + 1] - table[row]);
  }

  /** The same for an exponent that need not be the table's. */
  double at(double height, double other) {
    return other == exponent ? at(height) : Math.pow(height / reference, other);
  }
}
