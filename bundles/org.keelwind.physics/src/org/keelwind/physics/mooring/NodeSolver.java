package org.keelwind.physics.mooring;

import org.hipparchus.linear.ArrayRealVector;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * Balances the free nodes of a branch. Without friction their energy is convex, so Newton steps
 * that stop where the forces cease to do work reach the minimum from any start. Nearly inextensible
 * lines would make those steps tiny, so a rough start is first settled on soft lines.
 */
final class NodeSolver {
  private static final int WARM_STEPS = 15;
  private static final int STAGE_STEPS = 60;
  private static final int FINAL_STEPS = 400;
  private static final int SEARCH_STEPS = 60;
  private static final int SPRING_STEPS = 30;
  private static final int POLISH_STEPS = 4;

  /** The EA of the softest stage over the branch's load, and of each stage over the one before. */
  private static final double STIFFENING = 10;

  /** The share of the branch's load to which a soft stage is balanced. */
  private static final double STAGE_BALANCE = 1e-3;

  /** The share that may be left when the steps run out, as on a loose link with no tension. */
  private static final double LAST_BALANCE = 1e-7;

  /** A step ends where the rate of work has fallen to within this share of its start. */
  private static final double SPENT = 0.5;

  private NodeSolver() {}

  /** As near to balance as a few steps come. */
  static BranchState approach(BranchState start) {
    return iterate(start, 0, STAGE_STEPS);
  }

  /** From places that balanced at a nearby pose. */
  static BranchState fromNearby(BranchState start) {
    BranchState state = iterate(start, 0, WARM_STEPS);
    return state.unsettledNode(0) < 0 ? state : fromAnywhere(state);
  }

  static BranchState fromAnywhere(BranchState start) {
    if (start.unsettledNode(0) < 0) {
      return start;
    }
    Branch branch = start.branch();
    double load = branch.load();
    double stiffest = branch.largestAxialStiffness();
    BranchState state = start;
    for (double soft = STIFFENING * load; soft > 0 && soft < stiffest; soft *= STIFFENING) {
      state = iterate(state.with(branch.softened(soft)), STAGE_BALANCE * load, STAGE_STEPS);
    }
    state = iterate(state.with(branch), 0, FINAL_STEPS);
    int unsettled = state.unsettledNode(LAST_BALANCE * load);
    if (unsettled >= 0) {

      throw new NoSolutionException(
          "Node '" + branch.node(unsettled).name() + "': no place found where its forces balance");
    }
    return state;
  }

  private static BranchState iterate(BranchState start, double allowance, int steps) {
    BranchState state = start;
    double least = state.imbalance();
    for (int i = 0; i < steps && state.unsettledNode(allowance) >= 0; i++) {
      state = improved(state, least);
      least = Math.min(least, state.imbalance());
    }
    return allowance == 0 ? polished(state) : state;
  }

  /** Beside a piece held by friction the tolerance is newtons; a few more steps often do better. */
  private static BranchState polished(BranchState start) {
    double enough = LAST_BALANCE * start.branch().load();
    BranchState best = start;
    BranchState state = start;
    for (int i = 0;
        i < POLISH_STEPS && best.imbalance() > enough && best.unsettledNode(0) < 0;
        i++) {
      state = improved(state, best.imbalance());
      if (state.imbalance() < best.imbalance() && state.unsettledNode(0) < 0) {
        best = state;
      }
    }
    return best;
  }

  private static BranchState improved(BranchState state, double leastImbalance) {
    BranchStiffness stiffness = new BranchStiffness(state);
    // On this spring a node that nothing holds yet moves by the length of the branch at most.
    double spring = state.imbalance() / state.branch().length();
    for (int i = 0; i < SPRING_STEPS; i++, spring *= STIFFENING) {
      double[] step = step(state, stiffness, spring);
      double work = state.work(step);
      if (!Double.isFinite(work)) {
        continue;
      }
      BranchState full = state.moved(step, 1);
      if (full.imbalance() < SPENT * leastImbalance) {
        return full;
      }
      if (work > 0) {
        return full.work(step) >= -SPENT * work ? full : search(state, step, full.work(step));
      }
    }
    return state;
  }

  /** The Newton step, with each node that it would take under the seabed set down on it. */
  private static double[] step(BranchState state, BranchStiffness stiffness, double spring) {
    int size = state.size();
    boolean[] pinned = new boolean[size];
    for (int i = 0; i < size; i++) {
      pinned[i] = state.rests(i);
    }
    while (true) {
      double[] load = new double[size];
      for (int row = 0; row < size; row++) {
        load[row] = pinned[row] ? -state.coordinate(row) : state.force(row);
        for (int column = 2; column < size && !pinned[row]; column += 3) {
          load[row] += pinned[column] ? stiffness.get(row, column) * state.coordinate(column) : 0;
        }
      }
      double[] step =
          stiffness.solver(pinned, spring).solve(new ArrayRealVector(load, false)).toArray();
      int landing = firstToLand(state, step, pinned);
      if (landing < 0) {
        return step;
      }
      pinned[landing] = true;
    }
  }

  private static int firstToLand(BranchState state, double[] step, boolean[] pinned) {
    int first = -1;
    double soonest = 1;
    for (int i = 2; i < step.length; i += 3) {
      if (!pinned[i] && step[i] < 0 && state.coordinate(i) < -soonest * step[i]) {
        first = i;
        soonest = -state.coordinate(i) / step[i];
      }
    }
    return first;
  }

  /** The part of a step over which the forces do work, by false position and halving in turn. */
  private static BranchState search(BranchState start, double[] step, double finalWork) {
    double initial = start.work(step);
    double low = 0;
    double high = 1;
    double lowWork = initial;
    double highWork = finalWork;
    BranchState trial = start;
    for (int i = 0; i < SEARCH_STEPS; i++) {
      double share = low + (high - low) * (i % 2 == 0 ? lowWork / (lowWork - highWork) : 0.5);
      trial = start.moved(step, share);
      double work = trial.work(step);
      if (Math.abs(work) <= SPENT * initial) {
        break;
      }
      if (work > 0) {
        low = share;
        lowWork = work;
      } else {
        high = share;
        highWork = work;
      }
    }
    return trial;
  }
}
