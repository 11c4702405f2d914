package org.keelwind.physics.statistics;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * A one-sided spectral density by Welch's method, with Hann windows that overlap by half.
 *
 * @param frequencies in Hz, from the first above 0
 * @param densities in the signal's unit squared per Hz
 */
public record PowerSpectrum(double[] frequencies, double[] densities) {
  /** Of samples a step in s apart, in windows of a quarter of them or less; empty below 16. */
  public static PowerSpectrum of(double[] samples, double step) {
    int size = Integer.highestOneBit(samples.length / 4);
    if (size < 4) {
      return new PowerSpectrum(new double[0], new double[0]);
    }
    double mean = Arrays.stream(samples).average().orElseThrow();
    double[] window = new double[size];
    Arrays.setAll(window, i -> Math.pow(Math.sin(Math.PI * i / size), 2));
    int windows = 2 * samples.length / size - 1;
    double scale = 2 * step / (windows * 3.0 * size / 8);
    double[] densities = new double[size / 2 - 1];
    for (int w = 0; w < windows; w++) {
      double[][] parts = new double[2][size];
      for (int i = 0; i < size; i++) {
        parts[0][i] = window[i] * (samples[w * size / 2 + i] - mean);
      }
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 1; k <= densities.length; k++) {
        densities[k - 1] += scale * (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
      }
    }
    double[] frequencies = new double[densities.length];
    Arrays.setAll(frequencies, k -> (k + 1) / (size * step));
    return new PowerSpectrum(frequencies, densities);
  }
}
