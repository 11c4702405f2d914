package org.keelwind.physics.drift;

import java.util.ArrayList;
import java.util.List;

/**
 * A long-crested JONSWAP sea, equation (P.2), with the peak factor that its steepness gives.
 *
 * @param height Hs, in m
 * @param peakPeriod in s
 */
public record SeaSpectrum(double height, double peakPeriod) {
  /** Frequencies over the peak's between which all but 0.01 % of the energy lies. */
  private static final double LOWEST = 0.5;

  private static final double HIGHEST = 12;
  private static final int BANDS = 120;

  /** A regular wave that stands for a band: rad/s, and the square of its amplitude in m². */
  public record Band(double frequency, double amplitudeSquared) {}

  public SeaSpectrum {
    if (!(height >= 0 && peakPeriod > 0 && Double.isFinite(height + peakPeriod))) {
      throw new IllegalArgumentException("A sea needs a height of 0 or more and a period above 0");
    }
  }

  /** γ: 5 for a steep sea, falling to 1 for a fully developed one. */
  public double peakFactor() {
    return Math.max(1, Math.min(5, Math.exp(5.75 - 1.15 * peakPeriod / Math.sqrt(height))));
  }

  /** One-sided, in m²·s/rad, at a frequency in rad/s. */
  public double density(double frequency) {
    return density(frequency, peakFactor());
  }

  /** The same with a given peak factor. */
  public double density(double frequency, double gamma) {
    double peak = 2 * Math.PI / peakPeriod;
    double ratio = frequency / peak;
    double distance = (ratio - 1) / (ratio <= 1 ? 0.07 : 0.09);
    double developed =
        5.0
            / 16
            * height
            * height
            / peak
            * Math.pow(ratio, -5)
            * Math.exp(-1.25 * Math.pow(ratio, -4));
    return (1 - 0.287 * Math.log(gamma))
        * developed
        * Math.pow(gamma, Math.exp(-distance * distance / 2));
  }

  /** Bands of equal width in the logarithm of frequency, with A² = 2·S·Δω. */
  public List<Band> bands() {
    double step = Math.log(HIGHEST / LOWEST) / BANDS;
    List<Band> bands = new ArrayList<>(BANDS);
    for (int i = 0; i < BANDS; i++) {
      double frequency = 2 * Math.PI / peakPeriod * LOWEST * Math.exp((i + 0.5) * step);
      bands.add(new Band(frequency, 2 * density(frequency) * frequency * step));
    }
    return bands;
  }
}
