package org.keelwind.physics.mooring;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** The tangent stiffness of a branch over its free nodes' coordinates and the body's freedoms. */
final class BranchStiffness {
  /** Springs, as a share of the diagonal and in N/m, that keep a loose node's equations regular. */
  private static final double RELATIVE_SPRING = 1e-13;

  private static final double LEAST_SPRING = 1e-10;

  private static final Vec3[] STILL = {};
  private static final Vec3[] AXES = {Vec3.X, Vec3.Y, Vec3.Z};

  private final BranchState state;
  private final int size;
  private final double[][] matrix;

  /** Over the free nodes alone. */
  BranchStiffness(BranchState state) {
    this(state, motions(state), state.size());
  }

  /** For each node, {@code motions} holds how it moves for a unit of each of its coordinates. */
  private BranchStiffness(BranchState state, Vec3[][] motions, int order) {
    this.state = state;
    size = state.size();
    matrix = new double[order][order];
    for (int i = 0; i < state.segments().size(); i++) {
      Branch.Link link = state.branch().links().get(i);
      SegmentState segment = state.segments().get(i);
      for (int k = 0; k < motions[link.a()].length; k++) {
        Vec3[] changes = forceChanges(link, segment, motions[link.a()][k], Vec3.ZERO);
        add(motions, link.a(), offset(link.a()) + k, changes[0]);
        add(motions, link.b(), offset(link.a()) + k, changes[1]);
      }
      for (int k = 0; k < motions[link.b()].length; k++) {
        Vec3[] changes = forceChanges(link, segment, Vec3.ZERO, motions[link.b()][k]);
        add(motions, link.a(), offset(link.b()) + k, changes[0]);
        add(motions, link.b(), offset(link.b()) + k, changes[1]);
      }
    }
    for (int index = 0; index < size; index++) {
      int node = index / 3;
      double sinking = -state.floatingStiffness(node) * motions[node][index % 3].z();
      add(motions, node, index, Vec3.Z.times(sinking));
    }
  }

  private static Vec3[] forceChanges(
      Branch.Link link, SegmentState segment, Vec3 moveA, Vec3 moveB) {
    Vec3[] changes = segment.forceChanges(moveA, moveB);
    if (link.prop() == 0 || segment.spareSpan() == 0) {
      return changes;
    }
    Vec3 pull = segment.along().times(link.prop() * segment.slackTaken(moveA, moveB));
    return new Vec3[] {changes[0].plus(pull), changes[1].minus(pull)};
  }

  private static Vec3[][] motions(BranchState state) {
    Branch branch = state.branch();
    Vec3[] overSeabed = {
      new Vec3(1, 0, branch.seabed().slopeX()), new Vec3(0, 1, branch.seabed().slopeY()), Vec3.Z
    };
    Vec3[][] motions = new Vec3[branch.free().size() + branch.held().size()][];
    for (int node = 0; node < motions.length; node++) {
      motions[node] = node < branch.free().size() ? overSeabed : STILL;
    }
    return motions;
  }

  private int offset(int node) {
    return Math.min(3 * node, size);
  }

  private void add(Vec3[][] motions, int node, int column, Vec3 forceChange) {
    Vec3[] directions = 3 * node < size && state.isCarried(node) ? AXES : motions[node];
    for (int k = 0; k < directions.length; k++) {
      matrix[offset(node) + k][column] -= directions[k].dot(forceChange);
    }
  }

  /** The load of a balanced branch on a body with its origin here, free nodes condensed out. */
  static LoadState onBody(SettledBranch settled, Vec3 origin) {
    BranchState state = settled.state();
    Branch branch = state.branch();
    Vec3[][] motions = motions(state);
    LoadState load = LoadState.ZERO;
    boolean attached = false;
    for (int i = 0; i < branch.links().size(); i++) {
      Branch.Link link = branch.links().get(i);
      SegmentState segment = state.segments().get(i);
      for (int node : new int[] {link.a(), link.b()}) {
        if (branch.node(node) instanceof Node.OnBody) {
          SegmentEnd end = node == link.a() ? segment.endA() : segment.endB();
          Vec3 arm = end.position().minus(origin);
          load = load.plus(LoadState.ofPointForce(arm, end.force()));
          motions[node] =
              new Vec3[] {
                Vec3.X, Vec3.Y, Vec3.Z, Vec3.X.cross(arm), Vec3.Y.cross(arm), Vec3.Z.cross(arm)
              };
          attached = true;
        }
      }
    }
    if (!attached) {
      return load;
    }
    BranchStiffness stiffness = new BranchStiffness(state, motions, state.size() + Matrix6.SIZE);
    for (int i = 0; i < branch.links().size(); i++) {
      Branch.Link link = branch.links().get(i);
      if (settled.isIdle(link.a())) {
        stiffness.guide(motions, link.a(), link.b(), settled.sliding().segments().get(i));
      }
      if (settled.isIdle(link.b())) {
        stiffness.guide(motions, link.b(), link.a(), settled.sliding().segments().get(i));
      }
    }
    return load.plus(new LoadState(Wrench.ZERO, stiffness.condensed()));
  }

  /**
   * No force decides how an idle joint moves. As in {@link SettledBranch}, it keeps its place along
   * the line, and stays in line with its neighbours as it does under uniform tension.
   */
  private void guide(Vec3[][] motions, int joint, int neighbour, SegmentState sliding) {
    double span = sliding.endB().position().minus(sliding.endA().position()).horizontalLength();
    double spring = span == 0 ? 0 : sliding.endA().force().horizontalLength() / span;
    Vec3 across = Vec3.Z.cross(sliding.along());
    for (int k = 0; k < 2; k++) {
      matrix[offset(joint) + k][offset(joint) + k] += spring;
      for (int j = 0; j < motions[neighbour].length; j++) {
        matrix[offset(joint) + k][offset(neighbour) + j] -=
            spring * AXES[k].dot(across) * across.dot(motions[neighbour][j]);
      }
    }
  }

  /** The Schur complement on the body's freedoms, with resting nodes kept on the seabed. */
  private Matrix6 condensed() {
    double[] entries = new double[Matrix6.SIZE * Matrix6.SIZE];
    for (int row = 0; row < Matrix6.SIZE; row++) {
      System.arraycopy(matrix[size + row], size, entries, row * Matrix6.SIZE, Matrix6.SIZE);
    }
    if (size == 0) {
      return Matrix6.ofRows(entries);
    }
    boolean[] pinned = new boolean[size];
    double[][] coupling = new double[size][Matrix6.SIZE];
    for (int i = 0; i < size; i++) {
      pinned[i] = state.rests(i);
      if (!pinned[i]) {
        System.arraycopy(matrix[i], size, coupling[i], 0, Matrix6.SIZE);
      }
    }
    RealMatrix follow = solver(pinned, 0).solve(new Array2DRowRealMatrix(coupling, false));
    for (int entry = 0; entry < entries.length; entry++) {
      for (int i = 0; i < size; i++) {
        entries[entry] -=
            matrix[size + entry / Matrix6.SIZE][i] * follow.getEntry(i, entry % Matrix6.SIZE);
      }
    }
    return Matrix6.ofRows(entries);
  }

  double get(int row, int column) {
    return matrix[row][column];
  }

  /** Solves for the free coordinates, each on an added spring; a pinned one keeps its value. */
  DecompositionSolver solver(boolean[] pinned, double spring) {
    double[][] system = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        system[row][column] = pinned[row] || pinned[column] ? 0 : matrix[row][column];
      }
      system[row][row] +=
          pinned[row] ? 1 : spring + LEAST_SPRING + RELATIVE_SPRING * Math.abs(matrix[row][row]);
    }
    return new LUDecomposition(new Array2DRowRealMatrix(system, false), 0).getSolver();
  }
}
