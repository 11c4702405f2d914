package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Vec3;

/**
 * A branch at rest. Where friction or slope takes all the tension off a laid joint, the joint could
 * lie anywhere, and the answer would depend on its guess. So the branch is first settled with
 * uniform laid tension, which pulls it straight as when it is installed, and they are applied
 * there.
 *
 * @param sliding the rest with uniform tension along each laid part
 * @param state the rest with friction and slope
 */
record SettledBranch(BranchState sliding, BranchState state) {
  /** A joint that keeps less than this share of its pull is idle. */
  private static final double IDLE = 1e-4;

  static SettledBranch from(
      Branch branch, List<Place> held, double[] start, UnaryOperator<BranchState> solver) {
    if (branch.free().isEmpty() || !branch.losesTension()) {
      BranchState state = solver.apply(new BranchState(branch, held, start));
      return new SettledBranch(state, state);
    }
    BranchState sliding = solver.apply(new BranchState(branch.lossless(), held, start));
    BranchState straight = NodeSolver.approach(sliding.with(propped(branch, sliding)));
    return new SettledBranch(sliding, NodeSolver.fromNearby(straight.with(branch)));
  }

  /** The branch with its taut segments kept from gathering slack as they lose tension. */
  private static Branch propped(Branch branch, BranchState sliding) {
    List<Branch.Link> links = new ArrayList<>();
    for (int i = 0; i < branch.links().size(); i++) {
      SegmentState segment = sliding.segments().get(i);
      Branch.Link link = branch.links().get(i);
      links.add(segment.spareSpan() == 0 ? link.propped() : link);
    }
    return branch.with(links, branch.buoyHeight());
  }

  /** The load on a body with its origin here. */
  LoadState onBody(Vec3 origin) {
    return BranchStiffness.onBody(this, origin);
  }

  /** Whether the node is a free one that friction or slope has left without horizontal pull. */
  boolean isIdle(int node) {
    if (sliding == state || node >= state.branch().free().size()) {
      return false;
    }
    return pullOn(state, node) < IDLE * pullOn(sliding, node);
  }

  private static double pullOn(BranchState state, int node) {
    double sum = 0;
    for (int i = 0; i < state.segments().size(); i++) {
      Branch.Link link = state.branch().links().get(i);
      SegmentState segment = state.segments().get(i);
      sum += link.a() == node ? segment.endA().force().horizontalLength() : 0;
      sum += link.b() == node ? segment.endB().force().horizontalLength() : 0;
    }
    return sum;
  }
}
