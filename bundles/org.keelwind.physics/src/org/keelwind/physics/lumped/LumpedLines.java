package org.keelwind.physics.lumped;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** Dynamic lines: masses on elastic elements, with drag, damping and the seabed. */
public final class LumpedLines implements Lines {
  final List<Strand> strands = new ArrayList<>();

  private final Mooring mooring;
  private final Rig rig;
  private final Pulls pulls;
  private @Nullable Pose settledAt;

  /** Of the state, in s; NaN until the run starts. */
  private double time = Double.NaN;

  public LumpedLines(Mooring mooring, Rig rig, Pulls pulls) {
    this.mooring = mooring;
    this.rig = rig;
    this.pulls = pulls;
    for (List<Segment> joined : mooring.joinedSegments()) {
      strands.add(new Strand(new Mesh(mooring, joined, rig), rig, pulls));
    }
  }

  @Override
  public BodyLoad mean() {
    return new LumpedLines(mooring, rig, new Pulls(pulls))::restingLoad;
  }

  /** For the frequency domain. It shares no state with the run. */
  public LinearLines linearisedAt(Pose pose) {
    return new LinearLines(mooring, rig, new Pulls(pulls), pose);
  }

  private synchronized LoadState restingLoad(Pose pose) {
    rest(pose);
    LoadState sum = LoadState.ZERO;
    for (Strand strand : strands) {
      sum = sum.plus(strand.restingLoad(pose.position()));
    }
    return sum;
  }

  @Override
  public void settle(Motion motion, double[] load) {
    pulls.clear();
    rest(motion.pose());
    time = Double.NaN;
    strands.forEach(strand -> strand.report(motion, load));
  }

  private void rest(Pose pose) {
    MooringSolution guess = catenaries(pose);
    strands.forEach(strand -> strand.settle(pose, guess));
    settledAt = pose;
  }

  /** Null where they cannot be found although the lines may well have a rest. */
  private @Nullable MooringSolution catenaries(Pose pose) {
    try {
      return mooring.solve(pose);
    } catch (NoSolutionException e) {
      for (Node node : mooring.nodes()) {
        Vec3 at = node instanceof Node.OnBody ? pose.toGlobal(node.position()) : node.position();
        if (!(node instanceof Node.Free)
            && !(mooring.seabed().clearance(at) >= -Mooring.MUDLINE_BAND)) {
          throw e;
        }
      }
      return null;
    }
  }

  @Override
  public void advance(Motion motion, double[] load) {
    if (Double.isNaN(time)) {
      start(motion);
    }
    for (int i = 0; i < strands.size(); i++) {
      if (motion.time > time) {
        strands.get(i).advance(motion, motion.time - time);
      }
      strands.get(i).report(motion, load);
    }
    time = motion.time;
  }

  private void start(Motion motion) {
    if (!motion.pose().equals(settledAt)) {
      rest(motion.pose());
    }
    for (Strand strand : strands) {
      strand.ends.aim(motion);
      strand.ends.launch();
    }
  }

  @Override
  public Lines reducedTo(Mooring remaining) {
    pulls.clear();
    var reduced = new LumpedLines(remaining, rig, pulls);
    reduced.strands.forEach(strand -> strands.forEach(strand::inherit));
    reduced.time = time;
    return reduced;
  }
}
