package org.keelwind.physics.structure;

import java.util.Arrays;

/**
 * How near the blades' tips come to the bent tower's wall. A tip moves metres in a step, so its
 * whole path since the last reading counts.
 */
final class TipGaps {
  private static final int STRETCHES = MassPoints.STRETCHES;

  private final Turbine turbine;

  /** Of the tower at its base and at each cut, in m. */
  private final double[] radii = new double[STRETCHES + 1];

  /** Each tip from the tower's axis, in the nacelle's axes, at the last reading. */
  private final Triple[] before;

  private final Triple path = new Triple();
  private final Triple nearest = new Triple();

  TipGaps(Turbine turbine) {
    this.turbine = turbine;
    BeamTable tower = turbine.build.tower();
    Arrays.setAll(radii, i -> tower.at(turbine.build.towerRadii(), tower.length() * i / STRETCHES));
    before = Triple.several(turbine.blades.length);
    Arrays.stream(before).forEach(tip -> tip.set(Double.NaN, Double.NaN, Double.NaN));
  }

  /**
   * In m; negative if the tip has swept into the tower, or passed on its far side.
   *
   * @param tip in global axes; it is overwritten
   */
  double next(int blade, Triple tip) {
    Beam tower = turbine.tower;
    tower.frame.toLocal(tip.add(-1, tower.frame.origin), tip);
    double place = Math.max(0, Math.min(1, tip.z / turbine.build.tower().length())) * STRETCHES;
    int below = Math.min(STRETCHES - 1, (int) place);
    double share = place - below;
    tip.add(-share, tower.cuts.positions[below]);
    if (below > 0) {
      tip.add(share - 1, tower.cuts.positions[below - 1]);
    }
    turbine.nacelle.frame.toLocal(tower.frame.toGlobal(tip.x, tip.y, tip.z, tip), tip);
    double distance = leastSince(before[blade], tip, place < STRETCHES);
    before[blade].set(tip);
    return distance - radii[below] - share * (radii[below + 1] - radii[below]);
  }

  private double leastSince(Triple last, Triple tip, boolean belowTop) {
    path.set(last).add(-1, tip);
    double squared = path.dot(path);
    nearest.set(tip);
    if (squared > 0) {
      nearest.add(Math.max(0, Math.min(1, -tip.dot(path) / squared)), path);
    }
    double distance = Math.sqrt(nearest.dot(nearest));
    boolean passed = belowTop && last.y * tip.y <= 0;
    return passed && nearest.x * turbine.build.shaft().hubCentre().x() < 0 ? -distance : distance;
  }
}
