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
        Vec3[] changes = segment.forceChanges(motions[link.a()][k], Vec3.ZERO);
        add(motions, link.a(), offset(link.a()) + k, changes[0]);
        add(motions, link.b(), offset(link.a()) + k, changes[1]);
      }
      for (int k = 0; k < motions[link.b()].length; k++) {
        Vec3[] changes = segment.forceChanges(Vec3.ZERO, motions[link.b()][k]);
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
    for (int k = 0; k < motions[node].length; k++) {
      matrix[offset(node) + k][column] -= motions[node][k].dot(forceChange);
    }
  }

  /** The load of a balanced branch on a body with its origin here, free nodes condensed out. */
  static LoadState onBody(BranchState state, Vec3 origin) {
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
    Matrix6 elastic = new BranchStiffness(state, motions, state.size() + Matrix6.SIZE).condensed();
    return load.plus(new LoadState(Wrench.ZERO, elastic));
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
