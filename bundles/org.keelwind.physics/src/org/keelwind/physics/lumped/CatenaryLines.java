package org.keelwind.physics.lumped;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.SegmentEnd;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** Quasi-static lines: at each step they hang as they would at rest, solved from the last step. */
public final class CatenaryLines implements Lines {
  private final Mooring mooring;
  private final Pulls pulls;
  private final Set<String> fairleads = new HashSet<>();
  private @Nullable MooringSolution last;

  public CatenaryLines(Mooring mooring, Pulls pulls) {
    this.mooring = mooring;
    this.pulls = pulls;
    for (Node node : mooring.nodes()) {
      if (node instanceof Node.OnBody) {
        fairleads.add(node.name());
      }
    }
  }

  @Override
  public BodyLoad mean() {
    return mooring.warmStarting();
  }

  @Override
  public void settle(Motion motion, double[] load) {
    pulls.clear();
    take(mooring.solve(motion.pose()), load);
  }

  @Override
  public void advance(Motion motion, double[] load) {
    try {
      take(solve(motion.pose()), load);
    } catch (NoSolutionException e) {
      throw new DivergedException(motion.time, "the lines", "find no balance. " + e.getMessage());
    }
  }

  private MooringSolution solve(Pose pose) {
    try {
      return last == null ? mooring.solve(pose) : mooring.solve(pose, last);
    } catch (NoSolutionException tooFar) {
      return mooring.solve(pose);
    }
  }

  @Override
  public Lines reducedTo(Mooring remaining) {
    pulls.clear();
    return new CatenaryLines(remaining, pulls);
  }

  private void take(MooringSolution solution, double[] load) {
    last = solution;
    Vec3 origin = solution.pose().position();
    solution.forEachSegment(
        state -> {
          int number = pulls.numberOf(state.segment().name());
          pulls.setLargest(number, state.largestTension());
          take(2 * number, state.endA(), origin, load);
          take(2 * number + 1, state.endB(), origin, load);
        });
  }

  private void take(int number, SegmentEnd end, Vec3 origin, double[] load) {
    pulls.set(number, end.force().x(), end.force().y(), end.force().z());
    if (fairleads.contains(end.node())) {
      Vec3 arm = end.position().minus(origin);
      pulls.addTo(load, number, arm.x(), arm.y(), arm.z());
    }
  }
}
