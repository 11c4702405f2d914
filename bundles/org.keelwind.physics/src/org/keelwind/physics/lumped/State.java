package org.keelwind.physics.lumped;

import java.util.Arrays;
import java.util.List;

/** A mesh at one time, with what its next step needs of the past. Vectors are three numbers. */
final class State {
  final double[] position;
  final double[] velocity;
  final double[] acceleration;

  /** The weighted mean of accelerations that the time scheme integrates. */
  final double[] smoothed;

  /** On each node: weight, drag and inertia. */
  final double[] load;

  /** The current at each node. */
  final double[] current;

  /** Where each node sticks to the seabed. */
  final double[] stuck;

  /** Of each node, the seabed's push. */
  final double[] reaction;

  /** Of each node, for how many more steps it is taken to be in an impact. */
  final int[] jolted;

  final double[] tension;
  final double[] tensionRate;

  /** Of each element, the length without tension, which a fibre rope changes slowly. */
  final double[] slackLength;

  /** Of each element, its length, or the slack length if that is more. */
  final double[] tautLength;

  /** The mean rate of that over the last step. */
  final double[] stretchRate;

  double lastStep = Double.POSITIVE_INFINITY;

  State(Graph graph) {
    position = new double[3 * graph.nodes];
    velocity = position.clone();
    acceleration = position.clone();
    smoothed = position.clone();
    load = position.clone();
    current = position.clone();
    stuck = position.clone();
    reaction = new double[graph.nodes];
    jolted = new int[graph.nodes];
    tension = new double[graph.from.length];
    tensionRate = tension.clone();
    slackLength = tension.clone();
    tautLength = tension.clone();
    stretchRate = tension.clone();
  }

  /** Forgets all motion and keeps the shape. */
  void halt() {
    for (double[] rates : List.of(velocity, acceleration, smoothed, tensionRate, stretchRate)) {
      Arrays.fill(rates, 0);
    }
    Arrays.fill(jolted, 0);
    System.arraycopy(position, 0, stuck, 0, stuck.length);
    lastStep = Double.POSITIVE_INFINITY;
  }

  void copyNode(int node, State other, int its) {
    for (int axis = 0; axis < 3; axis++) {
      int i = 3 * node + axis;
      int j = 3 * its + axis;
      position[i] = other.position[j];
      velocity[i] = other.velocity[j];
      acceleration[i] = other.acceleration[j];
      smoothed[i] = other.smoothed[j];
      load[i] = other.load[j];
      current[i] = other.current[j];
      stuck[i] = other.stuck[j];
    }
    reaction[node] = other.reaction[its];
    jolted[node] = other.jolted[its];
  }

  void copyElement(int element, State other, int its) {
    tension[element] = other.tension[its];
    tensionRate[element] = other.tensionRate[its];
    slackLength[element] = other.slackLength[its];
    tautLength[element] = other.tautLength[its];
    stretchRate[element] = other.stretchRate[its];
    lastStep = other.lastStep;
  }
}
