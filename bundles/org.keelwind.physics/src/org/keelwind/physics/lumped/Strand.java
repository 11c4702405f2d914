package org.keelwind.physics.lumped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Joined segments that move together. Each strand chooses its own steps. */
final class Strand {
  /** The imbalance left by a step, as a share of the strand's tension. */
  private static final double TOLERANCE = 2e-5;

  /** A step is too long if a tension leaves its trend by this share of the strand's. */
  private static final double KINK = 0.02;

  /** The longest step through a snap, in s. */
  private static final double SNAP_STEP = 0.01;

  /** How long steps stay short after a snap, in s. */
  private static final double SNAP_TIME = 0.25;

  /**
   * The least damping time of an element in short steps, over the floater's step. They ring at
   * frequencies that the floater cannot follow, which would otherwise feed on its samples.
   */
  private static final double SNAP_DAMPING = 0.04;

  private static final double SHORTEST_STEP = 1e-5;

  /** Between readings of the current at the nodes' depths, in s. */
  private static final double CURRENT_TIME = 0.5;

  final Mesh mesh;
  final State state;
  final Balance balance;
  final Morison morison;
  final Ends ends;

  private final Stepper stepper;
  private double restTension;
  private double tension;
  private double noise;
  private double time;
  private double step;
  private double snapUntil;
  private double nextCurrent;

  Strand(Mesh mesh, Rig rig, Pulls pulls) {
    this.mesh = mesh;
    state = new State(mesh.graph);
    balance = new Balance(mesh, state);
    morison = new Morison(mesh, state, balance);
    ends = new Ends(mesh, rig, state, pulls);
    stepper = new Stepper(mesh, state, balance, morison);
  }

  /** Comes to rest at a pose, from the catenaries there, or else from straight lines. */
  void settle(Pose pose, @Nullable MooringSolution catenaries) {
    Graph graph = mesh.graph;
    for (int s = 0; s < graph.paths.length; s++) {
      int[] path = graph.paths[s];
      Vec3 start = ends.placeOf(mesh.ends[2 * s], pose);
      Vec3 chord = ends.placeOf(mesh.ends[2 * s + 1], pose).minus(start);
      SegmentState hung =
          catenaries == null ? null : catenaries.segment(graph.segments.get(s).name());
      double length = graph.segments.get(s).line().length();
      for (int k = 0; k < path.length; k++) {
        double share = k / (path.length - 1.0);
        Vec3 at = start.plus(chord.times(share));
        Blocks.set(
            state.position,
            path[k],
            hung == null || path[k] >= graph.free ? at : hung.pointAt(share * length));
        if (k > 0) {
          double middle = (k - 0.5) * mesh.length[graph.first[s]];
          state.tension[graph.first[s] + k - 1] = hung == null ? 0 : hung.tensionAt(middle);
        }
      }
    }
    new Rest(mesh, state, balance, morison).find();
    restTension = 1 + Arrays.stream(state.tension).max().orElse(0);
    noise = balance.noise();
    snapUntil = Double.NEGATIVE_INFINITY;
    nextCurrent = Double.NEGATIVE_INFINITY;
  }

  /** Takes over the state of the segments that it shares with a strand from before a break. */
  void inherit(Strand earlier) {
    Graph old = earlier.mesh.graph;
    List<String> names = old.segments.stream().map(Segment::name).toList();
    for (int s = 0; s < mesh.graph.paths.length; s++) {
      int its = names.indexOf(mesh.graph.segments.get(s).name());
      if (its >= 0) {
        int[] path = mesh.graph.paths[s];
        for (int k = 0; k < path.length; k++) {
          state.copyNode(path[k], earlier.state, old.paths[its][k]);
        }
        for (int k = 0; k < path.length - 1; k++) {
          state.copyElement(mesh.graph.first[s] + k, earlier.state, old.first[its] + k);
        }
        restTension = earlier.restTension;
        noise = earlier.noise;
        snapUntil = earlier.snapUntil;
        nextCurrent = earlier.nextCurrent;
      }
    }
  }

  /** Follows the floater through one of its steps, in s, which ends with this motion. */
  void advance(Motion motion, double floaterStep) {
    time = motion.time;
    step = floaterStep;
    ends.aim(motion);
    if (time >= nextCurrent) {
      morison.sampleCurrent(state.position);
      nextCurrent = time + CURRENT_TIME;
    }
    int parts = (int) Math.ceil(step / SNAP_STEP - 1e-6);
    if (parts > 1 && time > snapUntil && solve(0, 1) && !snaps(step)) {
      stepper.commit(step);
      return;
    }
    for (int part = 0; part < Math.max(1, parts); part++) {
      cover(part / Math.max(1.0, parts), (part + 1) / Math.max(1.0, parts));
    }
  }

  /** Steps between two shares of the floater's step, by halves if it must. */
  private void cover(double from, double to) {
    double part = (to - from) * step;
    if (solve(from, to) && (!stepper.isJolted(KINK * restTension) || solve(from, to))) {
      snaps(part);
      stepper.commit(part);
    } else if (Double.isNaN(balance.imbalance())) {
      throw new DivergedException(time, mesh.name(), "is not finite");
    } else if (part < SHORTEST_STEP) {
      throw new DivergedException(time, mesh.name(), "finds no balance");
    } else {
      cover(from, (from + to) / 2);
      cover((from + to) / 2, to);
    }
  }

  private boolean solve(double from, double to) {
    double part = (to - from) * step;
    double tolerance = TOLERANCE * Math.max(restTension, tension) + 10 * noise;
    double damping = part < step ? SNAP_DAMPING * step : 0;
    ends.move(to, step, balance.origin, morison);
    return stepper.solve(part, tolerance, damping);
  }

  /** Whether the floater's step is too long for the part just solved; then short ones follow. */
  private boolean snaps(double part) {
    boolean rough = stepper.roughness(part) * step * step > KINK * Math.max(restTension, tension);
    if (rough) {
      snapUntil = time + SNAP_TIME;
    }
    return rough;
  }

  /** Writes its pulls, and adds those on the floater to a load. */
  void report(Motion motion, double[] load) {
    tension = ends.report(motion.position, load);
    if (!Double.isFinite(tension)) {
      throw new DivergedException(motion.time, mesh.name(), "is not finite");
    }
  }

  /** Just after {@link #settle}: the load on the body, with the free nodes following it. */
  LoadState restingLoad(Vec3 origin) {
    ends.report(origin.toArray(), new double[Matrix6.SIZE]);
    double[] entries = new double[Matrix6.SIZE * Matrix6.SIZE];
    for (int column = 0; column < Matrix6.SIZE; column++) {
      double[] change = response(origin, column).toArray();
      for (int row = 0; row < Matrix6.SIZE; row++) {
        entries[row * Matrix6.SIZE + column] = change[row];
      }
    }
    LoadState load = new LoadState(Wrench.ZERO, Matrix6.ofRows(entries));
    for (int end : fairleads()) {
      load = load.plus(LoadState.ofPointForce(arm(end, origin), ends.pull(end)));
    }
    return load;
  }

  /** The ends that are on the body. */
  int[] fairleads() {
    return IntStream.range(0, mesh.ends.length)
        .filter(end -> mesh.ends[end] instanceof Node.OnBody)
        .toArray();
  }

  Vec3 arm(int end, Vec3 origin) {
    return Blocks.vector(state.position, mesh.graph.endNode(end)).minus(origin);
  }

  /** How a fairlead moves for a unit of one of the body's freedoms. */
  private Vec3 shift(int end, Vec3 origin, int freedom) {
    Vec3 axis = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(freedom % 3);
    return freedom < 3 ? axis : axis.cross(arm(end, origin));
  }

  /** What the mesh resists a unit of one freedom with. */
  private Wrench response(Vec3 origin, int freedom) {
    Graph graph = mesh.graph;
    double[] links = balance.tangent.links;
    double[] moves = new double[3 * graph.nodes];
    balance.assemble();
    for (int end : fairleads()) {
      Vec3 shift = shift(end, origin, freedom);
      int next = graph.across(graph.endElement(end), graph.endNode(end));
      Blocks.set(moves, graph.endNode(end), shift);
      if (next < graph.free) {
        Vec3 force = Blocks.times(links, graph.endElement(end), shift);
        Blocks.set(moves, next, Blocks.vector(moves, next).plus(force));
      }
    }
    balance.tangent.solve(moves);
    Wrench sum = Wrench.ZERO;
    for (int end : fairleads()) {
      int element = graph.endElement(end);
      int node = graph.endNode(end);
      Vec3 apart =
          Blocks.vector(moves, node).minus(Blocks.vector(moves, graph.across(element, node)));
      sum = sum.plus(Wrench.at(arm(end, origin), Blocks.times(links, element, apart)));
    }
    return sum;
  }
}
