package org.keelwind.physics.lumped;

import java.util.Arrays;

/**
 * The forces on a mesh at trial positions, for a step in time or towards rest. Weight, drag and
 * inertia are linear about an origin, and elements only pull. The forces are then the slope of a
 * convex function, so Newton's method with a line search finds their balance from any start.
 */
final class Balance {
  private static final int MOST_HALVINGS = 40;

  /** A search ends where the work along its direction has fallen to this share. */
  private static final double FLATTER = 0.6;

  /** The share of a coordinate that rounding may change. */
  private static final double ROUNDING = 2e-15;

  final double[] position;
  final double[] origin;

  /** On each node at the origin, and a block by which that falls as the node moves. */
  final double[] load;

  final double[] resistance;

  /** Of each element: its tension is the spring times its length beyond the threshold. */
  final double[] spring;

  final double[] threshold;
  final double[] tension;
  final double[] length;

  /** Of each element, a unit vector. */
  final double[] direction;

  final Boundaries boundaries;
  final Tangent tangent;

  private final Mesh mesh;
  private final Graph graph;
  private final double[] forces;
  private final double[] move;

  Balance(Mesh mesh, State state) {
    this.mesh = mesh;
    graph = mesh.graph;
    position = new double[3 * graph.nodes];
    origin = position.clone();
    load = position.clone();
    forces = position.clone();
    move = position.clone();
    resistance = new double[Blocks.SIZE * graph.nodes];
    spring = new double[graph.from.length];
    threshold = spring.clone();
    tension = spring.clone();
    length = spring.clone();
    direction = new double[3 * spring.length];
    boundaries = new Boundaries(mesh, state);
    tangent = new Tangent(graph);
  }

  /** Finds the forces with every node at its origin. */
  void begin() {
    System.arraycopy(origin, 0, position, 0, origin.length);
    System.arraycopy(load, 0, forces, 0, load.length);
    addElements();
    boundaries.addForces(position, forces);
  }

  /** The largest force that nothing balances, in N; NaN if any is. */
  double imbalance() {
    double largest = 0;
    double sum = 0;
    for (int i = 0; i < 3 * graph.free; i++) {
      double size = Math.abs(forces[i]);
      sum += size;
      if (size > largest) {
        largest = size;
      }
    }
    return Double.isFinite(sum) ? largest : Double.NaN;
  }

  /** What rounding the positions may do to a force, in N. */
  double noise() {
    double reach = mesh.seabed.depth();
    for (double coordinate : position) {
      reach = Math.max(reach, Math.abs(coordinate));
    }
    return ROUNDING * reach * Arrays.stream(spring).max().orElse(0);
  }

  /** One step of Newton's method, cut back if it overshoots. */
  void improve() {
    assemble();
    System.arraycopy(forces, 0, move, 0, 3 * graph.free);
    tangent.solve(move);
    double enough = FLATTER * work();
    double work = shift(1);
    double share = 0.5;
    boolean searching = work < -enough;
    for (int i = 0; searching && i < MOST_HALVINGS; i++) {
      work = shift(work < 0 ? -share : share);
      share /= 2;
      searching = Math.abs(work) > enough;
    }
  }

  private double work() {
    double sum = 0;
    for (int i = 0; i < 3 * graph.free; i += 3) {
      sum += forces[i] * move[i] + forces[i + 1] * move[i + 1] + forces[i + 2] * move[i + 2];
    }
    return sum;
  }

  /** Moves on by a share of Newton's step, and returns the work along that step there. */
  private double shift(double share) {
    double[] r = resistance;
    for (int node = 0; node < graph.free; node++) {
      int i = 3 * node;
      int k = Blocks.SIZE * node;
      position[i] += share * move[i];
      position[i + 1] += share * move[i + 1];
      position[i + 2] += share * move[i + 2];
      double x = position[i] - origin[i];
      double y = position[i + 1] - origin[i + 1];
      double z = position[i + 2] - origin[i + 2];
      forces[i] = load[i] - r[k] * x - r[k + 1] * y - r[k + 2] * z;
      forces[i + 1] = load[i + 1] - r[k + 1] * x - r[k + 3] * y - r[k + 4] * z;
      forces[i + 2] = load[i + 2] - r[k + 2] * x - r[k + 4] * y - r[k + 5] * z;
    }
    addElements();
    boundaries.addForces(position, forces);
    return work();
  }

  private void addElements() {
    for (int e = 0; e < spring.length; e++) {
      int a = 3 * graph.from[e];
      int b = 3 * graph.to[e];
      double x = position[b] - position[a];
      double y = position[b + 1] - position[a + 1];
      double z = position[b + 2] - position[a + 2];
      double span = Math.sqrt(x * x + y * y + z * z + Double.MIN_NORMAL);
      double inverse = 1 / span;
      double pull = span <= threshold[e] ? 0 : spring[e] * (span - threshold[e]);
      x *= inverse;
      y *= inverse;
      z *= inverse;
      length[e] = span;
      tension[e] = pull;
      direction[3 * e] = x;
      direction[3 * e + 1] = y;
      direction[3 * e + 2] = z;
      forces[a] += pull * x;
      forces[a + 1] += pull * y;
      forces[a + 2] += pull * z;
      forces[b] -= pull * x;
      forces[b + 1] -= pull * y;
      forces[b + 2] -= pull * z;
    }
  }

  /** Fills the tangent with the slope of the last forces. */
  void assemble() {
    double[] diagonal = tangent.diagonal;
    System.arraycopy(resistance, 0, diagonal, 0, diagonal.length);
    for (int e = 0; e < spring.length; e++) {
      double across = tension[e] / length[e];
      double along = tension[e] > 0 ? spring[e] - across : 0;
      double x = direction[3 * e];
      double y = direction[3 * e + 1];
      double z = direction[3 * e + 2];
      int k = Blocks.SIZE * e;
      int a = Blocks.SIZE * graph.from[e];
      int b = Blocks.SIZE * graph.to[e];
      link(k, a, b, along * x * x + across);
      link(k + 1, a + 1, b + 1, along * x * y);
      link(k + 2, a + 2, b + 2, along * x * z);
      link(k + 3, a + 3, b + 3, along * y * y + across);
      link(k + 4, a + 4, b + 4, along * y * z);
      link(k + 5, a + 5, b + 5, along * z * z + across);
    }
    boundaries.addStiffness(position, diagonal);
  }

  private void link(int entry, int a, int b, double stiffness) {
    tangent.links[entry] = stiffness;
    tangent.diagonal[a] += stiffness;
    tangent.diagonal[b] += stiffness;
  }
}
