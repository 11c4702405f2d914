package org.keelwind.physics.mooring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** A mooring at rest with the body at one pose. Immutable; global axes, m and N. */
public final class MooringSolution {
  private final Mooring mooring;
  private final Pose pose;
  private final List<SettledBranch> branches;

  /** Found when first asked for, which a step in time never does. */
  private volatile @Nullable LoadState load;

  /** Built at the first look-up by name, which a search for equilibrium never makes. */
  private volatile @Nullable Index index;

  private record Index(
      Map<String, SegmentState> segments, Map<String, Vec3> positions, Map<String, Vec3> forces) {}

  MooringSolution(Mooring mooring, Pose pose, List<SettledBranch> branches) {
    this.mooring = mooring;
    this.pose = pose;
    this.branches = branches;
  }

  public Pose pose() {
    return pose;
  }

  /** The same lines with the body at another pose. */
  public MooringSolution at(Pose other) {
    return mooring.solve(other, this);
  }

  /** The wrench on the body and its stiffness. */
  public LoadState load() {
    LoadState sum = load;
    if (sum == null) {
      sum = LoadState.ZERO;
      for (SettledBranch branch : branches) {
        sum = sum.plus(branch.onBody(pose.position()));
      }
      load = sum;
    }
    return sum;
  }

  public Wrench wrench() {
    return load().wrench();
  }

  /** Analytic, with the free nodes following the body. */
  public Matrix6 stiffness() {
    return load().stiffness();
  }

  /** In the order of {@link Mooring#segments}. */
  public List<SegmentState> segments() {
    return mooring.segments().stream().map(segment -> segment(segment.name())).toList();
  }

  /** In no set order, and quicker than {@link #segments}. */
  public void forEachSegment(Consumer<SegmentState> action) {
    branches.forEach(branch -> branch.state().segments().forEach(action));
  }

  /** Whether a segment is still part of the mooring. */
  public boolean has(String segment) {
    return index().segments().containsKey(segment);
  }

  public SegmentState segment(String name) {
    return find(index().segments(), "segment", name);
  }

  /** Where a node is; a free node without any segment stays at its guess. */
  public Vec3 position(String node) {
    return find(index().positions(), "node", node);
  }

  /** The sum of the segments' pulls on a node. */
  public Vec3 forceOn(String node) {
    return find(index().forces(), "node", node);
  }

  /** The part of {@link #forceOn} that is normal to the seabed, positive away from it. */
  public double uplift(String node) {
    return forceOn(node).dot(mooring.seabed().normal());
  }

  private static <T> T find(Map<String, T> values, String kind, String name) {
    T value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("The mooring has no " + kind + " named '" + name + "'");
    }
    return value;
  }

  private Index index() {
    Index known = index;
    if (known != null) {
      return known;
    }
    Index built = new Index(new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Node node : mooring.nodes()) {
      Vec3 given = node.position();
      built
          .positions()
          .put(node.name(), node instanceof Node.OnBody ? pose.toGlobal(given) : given);
      built.forces().put(node.name(), Vec3.ZERO);
    }
    for (SettledBranch branch : branches) {
      for (SegmentState state : branch.state().segments()) {
        built.segments().put(state.segment().name(), state);
        for (SegmentEnd end : List.of(state.endA(), state.endB())) {
          built.positions().put(end.node(), end.position());
          built.forces().merge(end.node(), end.force(), Vec3::plus);
        }
      }
    }
    index = built;
    return built;
  }

  Map<String, Place> freePlaces() {
    Map<String, Place> places = new HashMap<>();
    for (SettledBranch branch : branches) {
      BranchState state = branch.sliding();
      List<Node.Free> free = state.branch().free();
      for (int i = 0; i < free.size(); i++) {
        places.put(free.get(i).name(), state.place(i));
      }
    }
    return places;
  }
}
