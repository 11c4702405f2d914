package org.keelwind.physics.sea;

/** Water of one depth, in m, and the regular waves on it. Frequencies are in rad/s. */
public record Water(double depth, double gravity) {
  private static final int NEWTON_STEPS = 5;

  /** Solves ω² = g·k·tanh(k·d) by Newton's method from Eckart's estimate. */
  public double waveNumber(double frequency) {
    double deep = frequency * frequency * depth / gravity;
    double kd = deep / Math.sqrt(Math.tanh(deep));
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double tanh = Math.tanh(kd);
      kd -= (kd * tanh - deep) / (tanh + kd * (1 - tanh * tanh));
    }
    return kd / depth;
  }

  /** Stokes's second harmonic over the square of the first, in 1/m: (O.2) to (O.4). */
  public double secondHarmonic(double frequency) {
    double k = waveNumber(frequency);
    double c = 1 / Math.cosh(2 * k * depth);
    return k * (1 + 2 * c) / (2 * (1 - c) * Math.tanh(k * depth));
  }

  /** The height at which a wave of a period in s breaks: Miche's limit, and 0.78 of the depth. */
  public double breakingHeight(double period) {
    double k = waveNumber(2 * Math.PI / period);
    return Math.min(0.78 * depth, 0.142 * 2 * Math.PI / k * Math.tanh(k * depth));
  }
}
