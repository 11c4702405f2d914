package org.keelwind.physics.spreading;

import org.keelwind.physics.sea.Water;

/**
 * The second-order waves that two free waves carry along, in any depth: (O.9), in Dalzell's form.
 * Amplitudes a and b give a·b·kernel·cos(φa ± φb), once for each pair.
 */
public record BoundWaves(Water water) {
  /** What the kernels need of one free wave. */
  public record Free(double frequency, double number, double tanh, double bed) {}

  /** A free wave of a frequency in rad/s. */
  public Free free(double frequency) {
    double number = water.waveNumber(frequency);
    double kd = number * water.depth();
    return new Free(
        frequency, number, Math.tanh(kd), Math.pow(frequency, 3) / Math.pow(Math.sinh(kd), 2));
  }

  /** At the sum of the frequencies, in 1/m, for the cosine of the angle between the waves. */
  public double sum(Free a, Free b, double cosine) {
    return kernel(a, b, cosine, 1);
  }

  /** At the difference of two unequal frequencies. */
  public double difference(Free a, Free b, double cosine) {
    return kernel(a, b, cosine, -1);
  }

  private double kernel(Free a, Free b, double cosine, int sign) {
    double frequency = a.frequency + sign * b.frequency;
    double number =
        Math.sqrt(
            Math.max(
                0,
                a.number * a.number
                    + b.number * b.number
                    + 2 * sign * a.number * b.number * cosine));
    double forced = frequency * frequency;
    double natural = water.gravity() * number * Math.tanh(number * water.depth());
    double crossing = a.frequency * b.frequency * (cosine / (a.tanh * b.tanh) - sign);
    double resonant =
        (crossing * (forced + natural) + frequency * (a.bed + sign * b.bed)) / (forced - natural);
    return (a.frequency * a.frequency + b.frequency * b.frequency + resonant)
        / (2 * water.gravity());
  }
}
