package org.keelwind.physics.lumped;

import java.util.Arrays;

/** Weight, drag and inertia of a mesh's nodes, across and along the line. */
final class Morison {
  /** The nodes' motion at the balance's origin. */
  final double[] velocity;

  final double[] acceleration;

  /**
   * How much each node's velocity, in 1/s, and acceleration, in 1/s², grow as it moves from there.
   */
  final double[] velocityGains;

  final double[] accelerationGains;

  private final Mesh mesh;
  private final double[] current;
  private final Balance balance;
  private final double[] sample = new double[3];

  Morison(Mesh mesh, State state, Balance balance) {
    this.mesh = mesh;
    this.balance = balance;
    current = state.current;
    velocity = new double[current.length];
    acceleration = new double[current.length];
    velocityGains = new double[mesh.graph.nodes];
    accelerationGains = new double[mesh.graph.nodes];
  }

  /** Reads the current at the nodes' depths. */
  void sampleCurrent(double[] position) {
    for (int i = 0; i < position.length; i += 3) {
      mesh.flow.velocityAt(position[i + 2], sample);
      System.arraycopy(sample, 0, current, i, 3);
    }
  }

  /** Overwrites the balance's load and resistance. */
  void linearise() {
    Arrays.fill(balance.resistance, 0);
    for (int node = 0; node < mesh.graph.nodes; node++) {
      linearise(node, velocityGains[node], accelerationGains[node]);
    }
  }

  private void linearise(int node, double velocityGain, double accelerationGain) {
    double[] at = balance.origin;
    int i = 3 * node;
    int a = 3 * mesh.before[node];
    int b = 3 * mesh.after[node];
    double x = at[b] - at[a];
    double y = at[b + 1] - at[a + 1];
    double z = at[b + 2] - at[a + 2];
    double inverse = 1 / (x * x + y * y + z * z + Double.MIN_NORMAL);
    double u = current[i] - velocity[i];
    double v = current[i + 1] - velocity[i + 1];
    double w = current[i + 2] - velocity[i + 2];
    double square = u * u + v * v + w * w;
    double flow = u * x + v * y + w * z;
    double squareAlong = flow * flow * inverse;
    double lump = mesh.lumpDrag[node] > 0 ? mesh.lumpDrag[node] * Math.sqrt(square) : 0;
    double drag = lump + mesh.dragAcross[node] * Math.sqrt(Math.abs(square - squareAlong));
    double moreDrag = lump + mesh.dragAlong[node] * Math.sqrt(squareAlong) - drag;
    double mass = mesh.massAcross[node];
    double moreMass = mesh.massAlong[node] - mass;
    double surge = acceleration[i] * x + acceleration[i + 1] * y + acceleration[i + 2] * z;
    double along = (moreDrag * flow - moreMass * surge) * inverse;
    double[] load = balance.load;
    load[i] = mesh.deadLoad[i] + drag * u - mass * acceleration[i] + along * x;
    load[i + 1] = mesh.deadLoad[i + 1] + drag * v - mass * acceleration[i + 1] + along * y;
    load[i + 2] = mesh.deadLoad[i + 2] + drag * w - mass * acceleration[i + 2] + along * z;
    double more = (accelerationGain * moreMass + 2 * velocityGain * moreDrag) * inverse;
    Blocks.addAlong(balance.resistance, node, more, x, y, z);
    Blocks.addUniform(balance.resistance, node, accelerationGain * mass + 2 * velocityGain * drag);
  }
}
