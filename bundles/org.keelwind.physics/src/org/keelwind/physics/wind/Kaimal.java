package org.keelwind.physics.wind;

/**
 * The Kaimal spectra and the exponential coherence of IEC 61400-1. Components are 0 along the flow,
 * 1 to its left and 2 upwards; frequencies are in Hz.
 *
 * @param speed the mean at the hub, in m/s
 * @param deviation σ1, in m/s
 * @param scale Λ1, in m
 */
public record Kaimal(double speed, double deviation, double scale) {
  private static final double[] DEVIATIONS = {1, 0.8, 0.5};
  private static final double[] LENGTHS = {8.1, 2.7, 0.66};

  /** Refuses turbulence in still air. */
  public Kaimal {
    if (!(speed > 0 && deviation > 0 && scale > 0 && Double.isFinite(speed + deviation))) {
      throw new IllegalArgumentException(
          "Expected turbulence above 0 in a wind above 0, found "
              + deviation
              + " m/s in "
              + speed
              + " m/s");
    }
  }

  /** In m²/s². */
  public double variance(int component) {
    double own = DEVIATIONS[component] * deviation;
    return own * own;
  }

  /** One-sided, in m²/s. */
  public double spectrum(int component, double frequency) {
    double time = LENGTHS[component] * scale / speed;
    return 4 * variance(component) * time / Math.pow(1 + 6 * frequency * time, 5.0 / 3);
  }

  /** In 1/m: the coherence of the first component over a distance r is exp(−decay × r). */
  public double decay(double frequency) {
    double waves = frequency / speed;
    double floor = 0.12 / (LENGTHS[0] * scale);
    return 12 * Math.sqrt(waves * waves + floor * floor);
  }
}
