package org.keelwind.physics.dynamics;

import java.util.Arrays;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.structure.Equations;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.State;
import org.keelwind.physics.structure.Structure;

/**
 * The generalised-α method on the rotation group, with one Newton step. The loads are found once,
 * at the predicted state; elasticity and the mooring's stiffness are implicit.
 */
final class Integrator {
  /** What a step leaves of a mode that is far too quick for it. */
  private static final double SPECTRAL_RADIUS = 0.7;

  private static final double ALPHA_M = (2 * SPECTRAL_RADIUS - 1) / (SPECTRAL_RADIUS + 1);
  private static final double ALPHA_F = SPECTRAL_RADIUS / (SPECTRAL_RADIUS + 1);
  private static final double GAMMA = 0.5 + ALPHA_F - ALPHA_M;
  private static final double BETA = (GAMMA + 0.5) * (GAMMA + 0.5) / 4;
  private static final double GAIN = (1 - ALPHA_F) / (1 - ALPHA_M);
  private static final int RIGID = Freedoms.RIGID;

  private final Structure structure;
  private final State state;
  private final double step;
  private final double[] hullStiffness;
  private final int size;
  private final Cholesky matrix;
  private final double[] smoothedRates;
  private final double[] move;
  private final double[] change;
  private final double[] perTorque;
  private final double[] rotationBefore = new double[9];

  /** The stiffness need only be near that of the loads on the hull. */
  Integrator(Structure structure, double step, Matrix6 hullStiffness) {
    this.structure = structure;
    this.step = step;
    this.hullStiffness = hullStiffness.toArray();
    state = structure.state;
    size = structure.freedoms.count();
    matrix = new Cholesky(size);
    smoothedRates = new double[size];
    move = new double[size];
    change = new double[size];
    perTorque = new double[size];
  }

  /** Finds the rates at time 0 from the structure's equations. */
  void start() {
    solve(0, 0);
    brake(step);
    for (int i = 0; i < size; i++) {
      state.rates[i] += change[i];
      smoothedRates[i] = state.rates[i];
    }
  }

  /** Moves the state one step on, as if its rates stayed. */
  void predict() {
    for (int i = 0; i < size; i++) {
      double before = smoothedRates[i];
      double after = (state.rates[i] - ALPHA_M * before) / (1 - ALPHA_M);
      move[i] = step * (state.speeds[i] + step * ((0.5 - BETA) * before + BETA * after));
      state.speeds[i] += step * ((1 - GAMMA) * before + GAMMA * after);
      smoothedRates[i] = after;
    }
    System.arraycopy(state.rates, 0, state.motion.acceleration, 0, RIGID);
    System.arraycopy(state.motion.rotation, 0, rotationBefore, 0, rotationBefore.length);
    shift(move, 1);
    Attitude.turn(rotationBefore, move, state.motion);
    Attitude.measure(state.motion);
  }

  /** Corrects the state by the structure's equations at the prediction. */
  void correct() {
    double toSpeed = step * GAMMA * GAIN;
    double toAmplitude = step * step * BETA * GAIN;
    solve(toSpeed, toAmplitude);
    boolean held = brake(toSpeed);
    for (int i = 0; i < size; i++) {
      state.rates[i] += change[i];
      smoothedRates[i] += GAIN * change[i];
      state.speeds[i] += toSpeed * change[i];
      move[i] += toAmplitude * change[i];
    }
    if (held) { // or the jolt of stopping would ring on in the rates
      int generator = structure.freedoms.generator();
      state.speeds[generator] = 0;
      state.rates[generator] = 0;
      smoothedRates[generator] = 0;
    }
    shift(change, toAmplitude);
    Attitude.turn(rotationBefore, move, state.motion);
  }

  private void shift(double[] by, double factor) {
    for (int i = 0; i < 3; i++) {
      state.motion.position[i] += factor * by[i];
    }
    for (int i = RIGID; i < size; i++) {
      state.amplitudes[i] += factor * by[i];
    }
  }

  private void solve(double toSpeed, double toAmplitude) {
    Equations equations = structure.equations;
    System.arraycopy(equations.mass, 0, matrix.entries, 0, equations.mass.length);
    System.arraycopy(equations.force, 0, change, 0, size);
    for (int i = 0; i < size; i++) {
      double sum = equations.mass[i * size + i] * state.rates[i];
      for (int j = 0; j < i; j++) {
        sum += equations.mass[i * size + j] * state.rates[j];
        change[j] -= equations.mass[i * size + j] * state.rates[i];
      }
      change[i] -= sum;
      matrix.entries[i * size + i] +=
          toSpeed * structure.damping(i) + toAmplitude * structure.stiffness(i);
    }
    for (int i = 0; i < RIGID; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.entries[i * size + j] +=
            toAmplitude * (hullStiffness[i * RIGID + j] + hullStiffness[j * RIGID + i]) / 2;
      }
    }
    if (structure.freedoms.hasRotor()
        && structure.actuation.brakeTorque == Double.POSITIVE_INFINITY) {
      // Any inertia will do for a locked rotor, and its own may be unknown.
      matrix.entries[structure.freedoms.generator() * (size + 1)] += equations.mass[0];
    }
    int failed = matrix.factor();
    if (failed >= 0) {
      throw new DivergedException(
          state.motion.time,
          structure.freedoms.part(failed),
          "has an inertia that is not positive");
    }
    matrix.solve(change);
  }

  /** Adds the friction that stops the generator, or as much as there is; true if it stops. */
  private boolean brake(double toSpeed) {
    double most = structure.actuation.brakeTorque;
    if (!structure.freedoms.hasRotor() || most == 0) {
      return false;
    }
    int generator = structure.freedoms.generator();
    Arrays.fill(perTorque, 0);
    perTorque[generator] = 1;
    matrix.solve(perTorque);
    double needed = -(state.speeds[generator] / toSpeed + change[generator]) / perTorque[generator];
    double torque = Math.max(-most, Math.min(most, needed));
    for (int i = 0; i < size; i++) {
      change[i] += torque * perTorque[i];
    }
    return torque == needed;
  }
}
