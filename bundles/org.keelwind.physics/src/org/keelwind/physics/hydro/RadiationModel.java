package org.keelwind.physics.hydro;

import java.util.Arrays;

/**
 * Radiation as states. Each velocity v drives one complex state for each pole λ, ż = λz + v, and
 * the load is minus the sum of a·Re z + b·Im z. The poles are fixed and damped, so it is always
 * stable.
 *
 * @param frequencies the poles' imaginary parts, in rad/s
 * @param decays minus their real parts, in 1/s
 * @param gains for each of the 36 entries, a and b of each pole in turn; empty where all are 0
 * @param mass what opposes acceleration at once, 6 × 6
 */
public record RadiationModel(
    double[] frequencies, double[] decays, double[][] gains, double[] mass) {
  /** The response of each gain's state to a velocity exp(iωt): real parts, then imaginary ones. */
  double[][] basis(double frequency) {
    double[][] parts = new double[2][2 * frequencies.length];
    for (int p = 0; p < frequencies.length; p++) {
      double decay = decays[p];
      double real = decay * decay + frequencies[p] * frequencies[p] - frequency * frequency;
      double imaginary = 2 * decay * frequency;
      double size = real * real + imaginary * imaginary;
      parts[0][2 * p] = (decay * real + frequency * imaginary) / size;
      parts[1][2 * p] = (frequency * real - decay * imaginary) / size;
      parts[0][2 * p + 1] = frequencies[p] * real / size;
      parts[1][2 * p + 1] = -frequencies[p] * imaginary / size;
    }
    return parts;
  }

  /** The damping that it gives at a frequency in rad/s. */
  public double[] damping(double frequency) {
    return response(basis(frequency)[0]);
  }

  /** The added mass that it gives at a frequency above 0. */
  public double[] addedMass(double frequency) {
    double[] sum = response(basis(frequency)[1]);
    Arrays.setAll(sum, i -> mass[i] + sum[i] / frequency);
    return sum;
  }

  private double[] response(double[] basis) {
    double[] sum = new double[gains.length];
    for (int i = 0; i < sum.length; i++) {
      for (int k = 0; k < gains[i].length; k++) {
        sum[i] += gains[i][k] * basis[k];
      }
    }
    return sum;
  }
}
