package org.keelwind.physics.lumped;

import java.util.Arrays;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** A strand's small vibrations about the rest that it has just been brought to. */
final class LinearStrand {
  /** For Gaussian motion, the square of the linear drag coefficient over the speed's variance. */
  private static final double GAUSSIAN = 8 / Math.PI;

  private final Strand strand;
  private final Mesh mesh;
  private final Graph graph;
  private final Vec3 origin;
  private final int[] fairleads;
  private final Envelope matrix;
  private final Vec3[] tangents;

  /** Blocks of the nodes. */
  private final double[] stiffness;

  private final double[] mass;
  private final double[] damping;
  private final Phasors diagonal;

  /** Blocks of the elements. */
  private final double[] dashpots;

  private final Phasors links;

  /** Of each node, the variance of its velocity across and along the line: in use, and gathered. */
  private final double[] variance;

  private final double[] gathered;

  LinearStrand(Strand strand, Vec3 origin) {
    this.strand = strand;
    this.origin = origin;
    mesh = strand.mesh;
    graph = mesh.graph;
    fairleads = strand.fairleads();
    matrix = new Envelope(graph, 0);
    Balance balance = strand.balance;
    System.arraycopy(mesh.dynamicSpring, 0, balance.spring, 0, balance.spring.length);
    balance.assemble();
    stiffness = balance.tangent.diagonal;
    mass = new double[stiffness.length];
    damping = new double[stiffness.length];
    diagonal = Phasors.zeros(stiffness.length);
    dashpots = new double[balance.tangent.links.length];
    links = new Phasors(balance.tangent.links, new double[dashpots.length]);
    variance = new double[2 * graph.nodes];
    gathered = variance.clone();
    tangents = new Vec3[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      Vec3 chord = place(mesh.after[node]).minus(place(mesh.before[node]));
      tangents[node] = chord.length() > 0 ? chord.unit() : Vec3.ZERO;
      add(mass, node, mesh.massAcross[node], mesh.massAlong[node], tangents[node]);
    }
    for (int e = 0; e < graph.from.length; e++) {
      add(dashpots, e, 0, balance.tension[e] > 0 ? mesh.dashpot[e] : 0, direction(e));
    }
    damp();
  }

  private Vec3 place(int node) {
    return Blocks.vector(strand.state.position, node);
  }

  private Vec3 direction(int element) {
    return Blocks.vector(strand.balance.direction, element);
  }

  private static void add(double[] blocks, int block, double across, double along, Vec3 axis) {
    Blocks.addUniform(blocks, block, across);
    Blocks.addAlong(blocks, block, along - across, axis.x(), axis.y(), axis.z());
  }

  /** Drag is exact for random motion in still water, and for small motion along a current. */
  private void damp() {
    Arrays.fill(damping, 0);
    for (int node = 0; node < graph.nodes; node++) {
      Vec3 current = Blocks.vector(strand.state.current, node);
      double flow = current.dot(tangents[node]);
      double across =
          GAUSSIAN * variance[2 * node] + 4 * Math.abs(current.dot(current) - flow * flow);
      double along = GAUSSIAN * variance[2 * node + 1] + 4 * flow * flow;
      double lump = mesh.lumpDrag[node] * Math.sqrt(across + along);
      across = lump + mesh.dragAcross[node] * Math.sqrt(across);
      along = lump + mesh.dragAlong[node] * Math.sqrt(along);
      add(damping, node, across, along, tangents[node]);
      if (strand.state.reaction[node] > 0) {
        add(damping, node, 0, Boundaries.DASHPOT * mesh.massAlong[node], mesh.normal);
      }
    }
    for (int k = 0; k < dashpots.length; k++) {
      damping[Blocks.SIZE * graph.from[k / Blocks.SIZE] + k % Blocks.SIZE] += dashpots[k];
      damping[Blocks.SIZE * graph.to[k / Blocks.SIZE] + k % Blocks.SIZE] += dashpots[k];
    }
  }

  /** Makes ready for a frequency, in rad/s. */
  void tune(double frequency) {
    for (int k = 0; k < stiffness.length; k++) {
      diagonal.real()[k] = stiffness[k] - frequency * frequency * mass[k];
      diagonal.imaginary()[k] = frequency * damping[k];
    }
    for (int k = 0; k < dashpots.length; k++) {
      links.imaginary()[k] = frequency * dashpots[k];
    }
    matrix.fill(false, diagonal.real(), links.real());
    matrix.fill(true, diagonal.imaginary(), links.imaginary());
    matrix.factor();
  }

  /** How all nodes move with the body's six freedoms. */
  Phasors follow(Phasors motion) {
    Phasors moves = Phasors.zeros(3 * graph.nodes);
    for (int end : fairleads) {
      int node = graph.endNode(end);
      Vec3 arm = strand.arm(end, origin);
      Blocks.set(moves.real(), node, shift(motion.real(), arm));
      Blocks.set(moves.imaginary(), node, shift(motion.imaginary(), arm));
      int next = graph.across(graph.endElement(end), node);
      if (next < graph.free) {
        addProduct(moves, next, 1, links, graph.endElement(end), moves, node);
      }
    }
    matrix.solve(moves.real(), moves.imaginary());
    return moves;
  }

  private static Vec3 shift(double[] freedoms, Vec3 arm) {
    return Blocks.vector(freedoms, 0).plus(Blocks.vector(freedoms, 1).cross(arm));
  }

  /** Adds a multiple of a complex block times a complex vector to another vector. */
  private static void addProduct(
      Phasors sums,
      int sum,
      double factor,
      Phasors blocks,
      int block,
      Phasors vectors,
      int vector) {
    for (int k = 0; k < 9; k++) {
      double a = factor * Blocks.get(blocks.real(), block, k / 3, k % 3);
      double b = factor * Blocks.get(blocks.imaginary(), block, k / 3, k % 3);
      double c = vectors.real()[3 * vector + k % 3];
      double d = vectors.imaginary()[3 * vector + k % 3];
      sums.real()[3 * sum + k / 3] += a * c - b * d;
      sums.imaginary()[3 * sum + k / 3] += a * d + b * c;
    }
  }

  private Phasors pull(int end, Phasors moves) {
    int node = graph.endNode(end);
    int element = graph.endElement(end);
    boolean held = node >= graph.free;
    Phasors pull = Phasors.zeros(3);
    addProduct(pull, 0, 1, links, element, moves, graph.across(element, node));
    addProduct(pull, 0, -1, held ? diagonal : links, held ? node : element, moves, node);
    return pull;
  }

  /** Adds what the moves are resisted with to a column of a 6 × 6 matrix. */
  void addResistance(Phasors moves, Phasors entries, int column) {
    for (int end : fairleads) {
      Vec3 arm = strand.arm(end, origin);
      Phasors pull = pull(end, moves);
      double[] real = Wrench.at(arm, Blocks.vector(pull.real(), 0)).toArray();
      double[] imaginary = Wrench.at(arm, Blocks.vector(pull.imaginary(), 0)).toArray();
      Matrix6 turning = LoadState.ofPointForce(arm, strand.ends.pull(end)).stiffness();
      for (int row = 0; row < Matrix6.SIZE; row++) {
        entries.real()[Matrix6.SIZE * row + column] += turning.get(row, column) - real[row];
        entries.imaginary()[Matrix6.SIZE * row + column] -= imaginary[row];
      }
    }
  }

  void writeTensions(Phasors moves, Phasors tensions) {
    for (int end = 0; end < mesh.ends.length; end++) {
      Vec3 steady = strand.ends.pull(end);
      Vec3 along = steady.length() > 0 ? steady.unit() : Vec3.ZERO;
      Phasors pull = pull(end, moves);
      tensions.real()[strand.ends.number(end)] = along.dot(Blocks.vector(pull.real(), 0));
      tensions.imaginary()[strand.ends.number(end)] = along.dot(Blocks.vector(pull.imaginary(), 0));
    }
  }

  /** Counts a component of a sea towards the next drag. */
  void gather(double frequency, Phasors moves) {
    for (int node = 0; node < graph.nodes; node++) {
      Vec3 a = Blocks.vector(moves.real(), node).times(frequency);
      Vec3 b = Blocks.vector(moves.imaginary(), node).times(frequency);
      double alongA = a.dot(tangents[node]);
      double alongB = b.dot(tangents[node]);
      double along = (alongA * alongA + alongB * alongB) / 2;
      gathered[2 * node] += Math.abs((a.dot(a) + b.dot(b)) / 2 - along);
      gathered[2 * node + 1] += along;
    }
  }

  /**
   * Moves the drag towards what was gathered, and returns the share by which the speeds differed.
   */
  double redamp() {
    double change = 0;
    double size = Double.MIN_NORMAL;
    for (int k = 0; k < variance.length; k++) {
      change += Math.abs(Math.sqrt(gathered[k]) - Math.sqrt(variance[k]));
      size += Math.sqrt(gathered[k]);
      // Where drag rules, more of it means less speed; the geometric mean lands between the two.
      variance[k] = variance[k] > 0 ? Math.sqrt(variance[k] * gathered[k]) : gathered[k];
      gathered[k] = 0;
    }
    damp();
    return change / size;
  }
}
