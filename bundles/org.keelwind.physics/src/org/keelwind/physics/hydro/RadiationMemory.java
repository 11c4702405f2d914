package org.keelwind.physics.hydro;

import java.util.Arrays;
import org.hipparchus.complex.Complex;

/** The states of a radiation model, stepped exactly for a velocity that is linear over the step. */
final class RadiationMemory {
  private final double[][] gains;

  /** For each pole: what keeps its state, and the weights of the old and the new velocity. */
  private final double[] factors;

  private final double[][] states;
  private final double[] before = new double[6];

  RadiationMemory(RadiationModel model, double step) {
    gains = model.gains();
    int poles = model.frequencies().length;
    factors = new double[6 * poles];
    states = new double[6][2 * poles];
    for (int p = 0; p < poles; p++) {
      var pole = new Complex(-model.decays()[p], model.frequencies()[p]);
      Complex kept = pole.multiply(step).exp();
      Complex whole = kept.subtract(1).divide(pole);
      Complex late = whole.divide(step).subtract(1).divide(pole);
      Complex[] three = {kept, whole.subtract(late), late};
      for (int i = 0; i < three.length; i++) {
        factors[6 * p + 2 * i] = three[i].getReal();
        factors[6 * p + 2 * i + 1] = three[i].getImaginary();
      }
    }
  }

  /** Forgets the past. */
  void begin(double[] velocity) {
    for (double[] state : states) {
      Arrays.fill(state, 0);
    }
    System.arraycopy(velocity, 0, before, 0, 6);
  }

  /** Takes one step to this velocity, and overwrites the load. */
  void advance(double[] velocity, double[] load) {
    Arrays.fill(load, 0);
    for (int j = 0; j < 6; j++) {
      double[] state = states[j];
      step(state, before[j], velocity[j]);
      before[j] = velocity[j];
      for (int i = 0; i < 6; i++) {
        load[i] -= dot(gains[6 * i + j], state);
      }
    }
  }

  private void step(double[] state, double old, double now) {
    double[] f = factors;
    for (int k = 0, at = 0; k < state.length; k += 2, at += 6) {
      double real = state[k];
      double imaginary = state[k + 1];
      state[k] = f[at] * real - f[at + 1] * imaginary + f[at + 2] * old + f[at + 4] * now;
      state[k + 1] = f[at] * imaginary + f[at + 1] * real + f[at + 3] * old + f[at + 5] * now;
    }
  }

  private static double dot(double[] gain, double[] state) {
    double even = 0;
    double odd = 0;
    for (int k = 0; k < gain.length; k += 2) {
      even += gain[k] * state[k];
      odd += gain[k + 1] * state[k + 1];
    }
    return even + odd;
  }
}
