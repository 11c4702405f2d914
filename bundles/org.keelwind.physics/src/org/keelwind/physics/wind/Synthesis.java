package org.keelwind.physics.wind;

import java.util.SplittableRandom;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Makes periodic series of a spectrum, with fixed amplitudes and random phases. */
final class Synthesis {
  /** The most time between samples, in s. */
  private static final double LONGEST_STEP = 0.25;

  private static final int PHASES = 1024;
  private static final float[] COSINES = new float[PHASES + PHASES / 4];

  static {
    for (int i = 0; i < COSINES.length; i++) {
      COSINES[i] = (float) Math.cos(2 * Math.PI * i / PHASES);
    }
  }

  private final double period;
  private final int samples;
  private final SplittableRandom random;
  private final double[][] work;

  Synthesis(double period, SplittableRandom random) {
    this.period = period;
    this.random = random;
    samples = 2 * Integer.highestOneBit((int) Math.ceil(period / LONGEST_STEP) - 1);
    work = new double[2][samples];
  }

  /** In a period; a power of two. */
  int samples() {
    return samples;
  }

  /** Of a spectral line, in Hz. There are half as many lines as samples. */
  double frequency(int line) {
    return line / period;
  }

  /**
   * Of each line, such that the series has the component's whole variance when it is read by linear
   * interpolation in time.
   */
  double[] amplitudes(Kaimal model, int component) {
    double[] lines = new double[samples / 2];
    double sum = 0;
    for (int k = 1; k < lines.length; k++) {
      lines[k] = model.spectrum(component, frequency(k));
      sum += lines[k];
    }
    for (int k = 1; k < lines.length; k++) {
      double kept = (2 + Math.cos(2 * Math.PI * k / samples)) / 3;
      lines[k] = Math.sqrt(2 * model.variance(component) * lines[k] / (sum * kept));
    }
    return lines;
  }

  /** The real and imaginary part of each line, with room for the series that they become. */
  float[] draw(double[] amplitudes) {
    float[] lines = new float[samples + 1];
    for (int k = 1; k < amplitudes.length; k++) {
      int phase = random.nextInt() & (PHASES - 1);
      lines[2 * k] = (float) amplitudes[k] * COSINES[phase];
      lines[2 * k + 1] = (float) amplitudes[k] * COSINES[phase + PHASES / 4];
    }
    return lines;
  }

  /** Turns two sets of lines into their series in place. Each ends with its first sample again. */
  void transform(float[] first, float[] second) {
    double[] real = work[0];
    double[] imaginary = work[1];
    for (int k = 1; k < samples / 2; k++) {
      real[k] = first[2 * k] - second[2 * k + 1];
      imaginary[k] = first[2 * k + 1] + second[2 * k];
      real[samples - k] = first[2 * k] + second[2 * k + 1];
      imaginary[samples - k] = second[2 * k] - first[2 * k + 1];
    }
    for (double[] part : work) {
      part[0] = 0;
      part[samples / 2] = 0;
    }
    FastFourierTransformer.transformInPlace(work, DftNormalization.STANDARD, TransformType.FORWARD);
    store(real, first);
    store(imaginary, second);
  }

  private void store(double[] twice, float[] series) {
    for (int i = 0; i < samples; i++) {
      series[i] = (float) (twice[i] / 2);
    }
    series[samples] = series[0];
  }
}
