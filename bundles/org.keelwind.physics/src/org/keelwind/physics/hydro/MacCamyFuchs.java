package org.keelwind.physics.hydro;

import org.hipparchus.complex.Complex;

/** The diffraction of a wave by a round column (MacCamy and Fuchs, 1954). */
final class MacCamyFuchs {
  private static final double EULER = 0.5772156649015329;
  private static final double SERIES_LIMIT = 12;

  private MacCamyFuchs() {}

  /** The force over its long-wave limit, at wave number times radius. */
  static Complex factor(double x) {
    double[] slopes = x < SERIES_LIMIT ? series(x) : farField(x);
    double size = slopes[0] * slopes[0] + slopes[1] * slopes[1];
    return new Complex(slopes[1], -slopes[0]).multiply(2 / (Math.PI * x * x * size));
  }

  /** J₁′ and Y₁′, by the derivatives of Abramowitz and Stegun's 9.1.10 and 9.1.11. */
  private static double[] series(double x) {
    double log = Math.log(x / 2) + EULER;
    double term = 0.5;
    double harmonic = 0.5;
    double first = 0;
    double second = 1 / (x * x);
    for (int n = 0; Math.abs(term) > 1e-14; n++) {
      first += (2 * n + 1) * term;
      second += term * ((2 * n + 1) * (log - harmonic) + 1);
      term *= -x * x / (4 * (n + 1) * (n + 2));
      harmonic += 0.5 / (n + 1) + 0.5 / (n + 2);
    }
    return new double[] {first, 2 / Math.PI * second};
  }

  private static double[] farField(double x) {
    double size = Math.sqrt(2 / (Math.PI * x));
    double phase = x - 0.75 * Math.PI + 7 / (8 * x);
    return new double[] {-size * Math.sin(phase), size * Math.cos(phase)};
  }
}
