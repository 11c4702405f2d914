package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** A network of segments between fixed, body and free nodes. Immutable and thread-safe. */
public final class Mooring implements BodyLoad {
  /** The most free nodes that may be joined to each other; the number of lines has no limit. */
  public static final int MOST_JOINED_NODES = 100;

  /**
   * A fixed node within this height of the seabed, in m, is an anchor: friction acts towards it,
   * and if it is under the seabed it is taken at the mudline. A deeper one is refused.
   */
  public static final double MUDLINE_BAND = 0.5;

  /** A fixed node less than this over the seabed, in m, is on it. */
  private static final double TOUCHING = 1e-6;

  private final Seabed seabed;
  private final List<Node> nodes;
  private final List<Segment> segments;
  private final List<Branch> branches;

  /**
   * Joins the segments to the nodes by name.
   *
   * @throws IllegalArgumentException naming the part, if a name is unknown or used twice, or if a
   *     segment has no way to a fixed or body node
   */
  public Mooring(Seabed seabed, List<? extends Node> nodes, List<Segment> segments) {
    this.seabed = seabed;
    this.nodes = List.copyOf(nodes);
    this.segments = List.copyOf(segments);
    this.branches = new Network(seabed, this.nodes, this.segments).branches();
    for (Branch branch : branches) {
      if (branch.held().isEmpty()) {
        throw new IllegalArgumentException(
            "Segment '%s' is joined to neither a fixed node nor the body"
                .formatted(branch.links().get(0).segment().name()));
      }
    }
  }

  public Seabed seabed() {
    return seabed;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Segment> segments() {
    return segments;
  }

  /** A copy that has lost the named segments, and with them any that nothing holds any more. */
  public Mooring without(Collection<String> segmentNames) {
    Set<String> lost = new HashSet<>(segmentNames);
    Set<String> unknown = new HashSet<>(lost);
    segments.forEach(segment -> unknown.remove(segment.name()));
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException("The mooring has no segment named " + unknown);
    }
    return ofHeld(seabed, nodes, remaining(segments, lost));
  }

  /** The segments, in groups that are joined through free nodes. */
  public List<List<Segment>> joinedSegments() {
    return branches.stream()
        .map(branch -> branch.links().stream().map(Branch.Link::segment).toList())
        .toList();
  }

  /**
   * A copy in which a segment has come off one of its nodes. What then no longer hangs on the body
   * is left out.
   */
  public Mooring parted(String segmentName, String nodeName) {
    Node left = nodes.stream().filter(node -> node.name().equals(nodeName)).findAny().orElseThrow();
    var loose = new Node.Free(segmentName + " off " + nodeName, left.position(), 0);
    List<Node> all = new ArrayList<>(nodes);
    all.add(loose);
    UnaryOperator<String> moved = name -> name.equals(nodeName) ? loose.name() : name;
    List<Segment> cut = new ArrayList<>(segments);
    cut.replaceAll(
        one ->
            one.name().equals(segmentName)
                ? new Segment(
                    segmentName, moved.apply(one.nodeA()), moved.apply(one.nodeB()), one.line())
                : one);
    Set<String> fallen = new HashSet<>();
    for (Branch branch : new Network(seabed, all, cut).branches()) {
      if ((branch.free().contains(loose) || branch.free().contains(left))
          && branch.held().stream().noneMatch(Node.OnBody.class::isInstance)) {
        branch.links().forEach(link -> fallen.add(link.segment().name()));
      }
    }
    return new Mooring(seabed, all, remaining(cut, fallen));
  }

  /** A mooring of those segments that have a way to a fixed or body node. */
  public static Mooring ofHeld(Seabed seabed, List<Node> nodes, List<Segment> segments) {
    Set<String> adrift = new HashSet<>();
    for (Branch branch : new Network(seabed, nodes, segments).branches()) {
      if (branch.held().isEmpty()) {
        branch.links().forEach(link -> adrift.add(link.segment().name()));
      }
    }
    return new Mooring(seabed, nodes, remaining(segments, adrift));
  }

  private static List<Segment> remaining(List<Segment> segments, Set<String> lost) {
    return segments.stream().filter(segment -> !lost.contains(segment.name())).toList();
  }

  /**
   * The mooring at rest with the body held at a pose, from the free nodes' guesses.
   *
   * @throws NoSolutionException naming the segment or node that fails
   */
  public MooringSolution solve(Pose pose) {
    return solve(pose, Map.of());
  }

  /**
   * As {@link #solve(Pose)}, from a solution of this mooring or of one that shares names with it. A
   * branch with a node that the earlier one lacks starts afresh.
   */
  public MooringSolution solve(Pose pose, MooringSolution earlier) {
    return solve(pose, earlier.freePlaces());
  }

  private MooringSolution solve(Pose pose, Map<String, Place> known) {
    List<SettledBranch> settled = new ArrayList<>(branches.size());
    for (Branch branch : branches) {
      List<Place> held = new ArrayList<>(branch.held().size());
      for (Node node : branch.held()) {
        held.add(heldPlace(node, pose));
      }
      boolean seen = true;
      for (Node.Free node : branch.free()) {
        seen &= known.containsKey(node.name());
      }
      UnaryOperator<BranchState> solver = seen ? NodeSolver::fromNearby : NodeSolver::fromAnywhere;
      settled.add(SettledBranch.from(branch, held, start(branch, held, known), solver));
    }
    return new MooringSolution(this, pose, settled);
  }

  @Override
  public LoadState at(Pose pose) {
    return solve(pose).load();
  }

  /**
   * A load that starts each solve from its last, which is much quicker with free nodes. Take a new
   * one for each equilibrium, so that the last digits do not depend on the order of the work.
   */
  public BodyLoad warmStarting() {
    AtomicReference<MooringSolution> last = new AtomicReference<>();
    return pose -> {
      MooringSolution earlier = last.get();
      MooringSolution solution = earlier == null ? solve(pose) : solve(pose, earlier);
      last.set(solution);
      return solution.load();
    };
  }

  private double[] start(Branch branch, List<Place> held, Map<String, Place> known) {
    double[] coordinates = new double[3 * branch.free().size()];
    for (int i = 0; i < branch.free().size(); i++) {
      Node.Free node = branch.free().get(i);
      Place place = known.get(node.name());
      if (place == null) {
        place = new Place(node.position(), Math.max(0, seabed.clearance(node.position())));
      }
      coordinates[3 * i] = place.position().x();
      coordinates[3 * i + 1] = place.position().y();
      coordinates[3 * i + 2] = place.clearance();
    }
    // A loose tail starts straight under what carries it; one on a fixed node stays where it lay.
    int count = branch.free().size();
    for (int i = 0; i < count; i++) {
      int root = branch.roots().get(i);
      if (root < count) {
        System.arraycopy(coordinates, 3 * root, coordinates, 3 * i, 2);
      } else if (branch.node(root) instanceof Node.OnBody) {
        coordinates[3 * i] = held.get(root - count).position().x();
        coordinates[3 * i + 1] = held.get(root - count).position().y();
      }
    }
    return coordinates;
  }

  private Place heldPlace(Node node, Pose pose) {
    boolean fixed = node instanceof Node.Fixed;
    Vec3 position = fixed ? node.position() : pose.toGlobal(node.position());
    double clearance = seabed.clearance(position);
    if (clearance < (fixed ? -MUDLINE_BAND : 0)) {
      throw new NoSolutionException(
          String.format(
              Locale.ROOT, "Node '%s' is %.2f m under the seabed", node.name(), -clearance));
    }
    return fixed && clearance < TOUCHING
        ? new Place(seabed.pointAbove(position.x(), position.y(), 0), 0)
        : new Place(position, clearance);
  }
}
