package org.keelwind.physics.lumped;

/**
 * One step of a mesh by the generalised-α method, in the form of Arnold and Brüls (2007) that
 * balances the forces at the step's end. It is of second order, and halves at each step a vibration
 * that is far too quick for the step.
 */
final class Stepper {
  /** The time in which a fibre rope's dynamic stiffness gives way to its static one, in s. */
  static final double CREEP_TIME = 600;

  private static final double ALPHA = 1.0 / 3;
  private static final double GAMMA = 0.5 + ALPHA;
  private static final double BETA = (1 + ALPHA) * (1 + ALPHA) / 4;
  private static final int MOST_ITERATIONS = 25;

  private final Mesh mesh;
  private final State state;
  private final Balance balance;
  private final Morison morison;

  Stepper(Mesh mesh, State state, Balance balance, Morison morison) {
    this.mesh = mesh;
    this.state = state;
    this.balance = balance;
    this.morison = morison;
  }

  /**
   * Whether it finds the step's end, to an imbalance in N. The held nodes' motion there must be in
   * place. The state stays as it is.
   */
  boolean solve(double step, double tolerance) {
    for (int i = 0; i < 3 * mesh.graph.free; i++) {
      double smoothed = state.smoothed[i];
      balance.origin[i] = state.position[i] + step * (state.velocity[i] + step / 2 * smoothed);
      morison.velocity[i] = state.velocity[i] + step * smoothed;
      morison.acceleration[i] = (smoothed - ALPHA * state.acceleration[i]) * (1 / (1 - ALPHA));
    }
    morison.linearise(GAMMA / (BETA * step), 1 / ((1 - ALPHA) * BETA * step * step));
    prepareElements(step);
    balance.boundaries.prepareStep(step);
    balance.begin();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      balance.improve();
      if (balance.imbalance() <= tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Damping acts on a second-order backward difference of length, which no turning disturbs. */
  private void prepareElements(double step) {
    double lag = step / (step + state.lastStep);
    double gain = (1 + lag) / step;
    for (int e = 0; e < mesh.length.length; e++) {
      double spring = mesh.dynamicSpring[e] + gain * mesh.dashpot[e];
      double past =
          gain * (state.tautLength[e] - state.slackLength[e]) + lag * state.stretchRate[e];
      balance.spring[e] = spring;
      balance.threshold[e] = state.slackLength[e] + mesh.dashpot[e] * past / spring;
    }
  }

  /** The largest second derivative in time of a tension over the solved step, in N/s². */
  double roughness(double step) {
    double largest = 0;
    for (int e = 0; e < mesh.length.length; e++) {
      double kink = Math.abs(balance.tension[e] - state.tension[e] - step * state.tensionRate[e]);
      if (kink > largest) {
        largest = kink;
      }
    }
    return largest / (step * step);
  }

  /** Makes the solved step the state. */
  void commit(double step) {
    double gain = 1 / (BETA * step * step);
    for (int i = 0; i < state.position.length; i++) {
      double change = gain * (balance.position[i] - balance.origin[i]);
      state.position[i] = balance.position[i];
      state.velocity[i] = morison.velocity[i] + GAMMA * step * change;
      state.acceleration[i] = morison.acceleration[i] + change * (1 / (1 - ALPHA));
      state.smoothed[i] += change;
    }
    System.arraycopy(balance.load, 0, state.load, 0, state.load.length);
    balance.boundaries.commit(state.position);
    double rate = 1 / step;
    for (int e = 0; e < mesh.length.length; e++) {
      double tension = balance.tension[e];
      double slack = state.slackLength[e];
      boolean taut = balance.length[e] > slack;
      state.stretchRate[e] = taut ? (balance.length[e] - state.tautLength[e]) * rate : 0;
      state.tautLength[e] = taut ? balance.length[e] : slack;
      state.tensionRate[e] = (tension - state.tension[e]) * rate;
      state.tension[e] = tension;
      if (mesh.dynamicSpring[e] != mesh.staticSpring[e]) {
        double set = tension / mesh.staticSpring[e] - tension / mesh.dynamicSpring[e];
        state.slackLength[e] += (mesh.length[e] + set - slack) * step / CREEP_TIME;
      }
    }
    state.lastStep = step;
  }
}
