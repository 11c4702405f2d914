package org.keelwind.physics.hydro;

import org.keelwind.physics.coupling.Motion;

/**
 * What a model adds to the computed loads: a constant load, and 6 × 6 matrices row by row. The
 * stiffness acts on position and angles, and the dampings in body axes.
 */
public record Additions(
    double[] constant, double[] stiffness, double[] linearDamping, double[] quadraticDamping) {
  public static final Additions NONE =
      new Additions(new double[6], new double[36], new double[36], new double[36]);

  void addSpring(Motion motion, double[] load) {
    for (int i = 0; i < 6; i++) {
      double sum = constant[i];
      for (int j = 0; j < 3; j++) {
        sum -= stiffness[6 * i + j] * motion.position[j];
        sum -= stiffness[6 * i + 3 + j] * motion.angles[j];
      }
      load[i] += sum;
    }
  }

  /** From the body's velocity and its velocity through the current, all in body axes. */
  void addDamping(double[] velocity, double[] relative, double[] load) {
    for (int j = 0; j < 6; j++) {
      double squared = Math.abs(relative[j]) * relative[j];
      for (int i = 0; i < 6; i++) {
        load[i] -= linearDamping[6 * i + j] * velocity[j] + quadraticDamping[6 * i + j] * squared;
      }
    }
  }
}
