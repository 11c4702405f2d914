package org.keelwind.physics.wind;

/**
 * What a wind is centred on and scaled by: the tower's axis at hub height, and the rotor's
 * diameter, all in m and as drawn.
 */
public record Disc(double x, double y, double height, double diameter) {
  /** Refuses a rotor with no height or size. */
  public Disc {
    if (!(height > 0 && diameter > 0 && Double.isFinite(x + y + height + diameter))) {
      throw new IllegalArgumentException(
          "Expected a hub height and a rotor diameter above 0, found "
              + height
              + " and "
              + diameter
              + " m");
    }
  }

  /** The turbulence scale parameter Λ1 of IEC 61400-1, in m. */
  public double turbulenceScale() {
    return 0.7 * Math.min(height, 60);
  }

  public double[] centre() {
    return new double[] {x, y, height};
  }
}
