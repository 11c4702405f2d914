package org.keelwind.physics.lumped;

import java.util.Arrays;

/**
 * One step of a mesh by the generalised-α method, in the form of Arnold and Brüls (2007) that
 * balances the forces at the step's end. It is of second order, and halves at each step a vibration
 * that is far too quick for the step.
 *
 * <p>That method carries a share of each force into the next step, so an impact that is over within
 * one step would gain energy. Nodes in an impact therefore take backward Euler steps, which cannot.
 */
final class Stepper {
  /** The time in which a fibre rope's dynamic stiffness gives way to its static one, in s. */
  static final double CREEP_TIME = 600;

  private static final double ALPHA = 1.0 / 3;
  private static final double GAMMA = 0.5 + ALPHA;
  private static final double BETA = (1 + ALPHA) * (1 + ALPHA) / 4;
  private static final int MOST_ITERATIONS = 25;

  /** The step of an impact and the next, after which its force is forgotten. */
  private static final int JOLT_STEPS = 2;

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
   * Whether it finds the step's end. The held nodes' motion there must be in place.
   *
   * @param tolerance of the imbalance, in N
   * @param leastDamping of an element, as its dashpot over its spring, in s
   */
  boolean solve(double step, double tolerance, double leastDamping) {
    prepareElements(step, leastDamping);
    predict(step);
    morison.linearise();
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

  private void predict(double step) {
    double rate = 1 / step;
    for (int node = 0; node < mesh.graph.free; node++) {
      boolean smooth = state.jolted[node] == 0;
      for (int i = 3 * node; i < 3 * node + 3; i++) {
        double smoothed = smooth ? state.smoothed[i] : 0;
        double carried = smooth ? ALPHA * state.acceleration[i] : 0;
        balance.origin[i] = state.position[i] + step * (state.velocity[i] + step / 2 * smoothed);
        morison.velocity[i] = state.velocity[i] + step * smoothed;
        morison.acceleration[i] = (smoothed - carried) * (1 / (1 - ALPHA));
      }
      morison.velocityGains[node] = smooth ? GAMMA / BETA * rate : rate;
      morison.accelerationGains[node] = (smooth ? 1 / ((1 - ALPHA) * BETA) : 1) * rate * rate;
    }
  }

  /** Damping acts on a second-order backward difference of length, which no turning disturbs. */
  private void prepareElements(double step, double leastDamping) {
    double lag = step / (step + state.lastStep);
    double gain = (1 + lag) / step;
    for (int e = 0; e < mesh.length.length; e++) {
      double least = leastDamping * mesh.dynamicSpring[e];
      double dashpot = mesh.dashpot[e] > least ? mesh.dashpot[e] : least;
      double spring = mesh.dynamicSpring[e] + gain * dashpot;
      double past =
          gain * (state.tautLength[e] - state.slackLength[e]) + lag * state.stretchRate[e];
      balance.spring[e] = spring;
      balance.threshold[e] = state.slackLength[e] + dashpot * past / spring;
      if (state.tension[e] == 0) {
        state.jolted[mesh.graph.from[e]] = JOLT_STEPS;
        state.jolted[mesh.graph.to[e]] = JOLT_STEPS;
      }
    }
  }

  /**
   * Whether the solved step takes a slack element past a tension, in N. The jolt runs through all
   * nodes, so the step must then be solved again.
   */
  boolean isJolted(double tension) {
    for (int e = 0; e < mesh.length.length; e++) {
      if (state.tension[e] == 0 && balance.tension[e] > tension) {
        Arrays.fill(state.jolted, JOLT_STEPS);
        return true;
      }
    }
    return false;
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
    for (int node = 0; node < mesh.graph.nodes; node++) {
      boolean smooth = state.jolted[node] == 0;
      for (int i = 3 * node; i < 3 * node + 3; i++) {
        double move = balance.position[i] - balance.origin[i];
        double acceleration = morison.acceleration[i] + morison.accelerationGains[node] * move;
        state.position[i] = balance.position[i];
        state.velocity[i] = morison.velocity[i] + morison.velocityGains[node] * move;
        state.smoothed[i] =
            acceleration + (smooth ? ALPHA * (state.acceleration[i] - acceleration) : 0);
        state.acceleration[i] = acceleration;
      }
      state.jolted[node] -= smooth ? 0 : 1;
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
