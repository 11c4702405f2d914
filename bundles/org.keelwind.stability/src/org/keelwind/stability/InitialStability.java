package org.keelwind.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Freedom;

/**
 * A unit upright at the draught where it floats, and its metacentric height about the weakest axis.
 *
 * @param displacement in N
 * @param metacentricHeight in m, with free surfaces
 */
record InitialStability(Pose pose, double displacement, double metacentricHeight) {
  private static final int HEAVE = 2;
  private static final int ROLL = 3;
  private static final int PITCH = 4;

  /**
   * The lines do not restrain, but their pull is part of the displacement. It is taken once at the
   * centre of gravity and once at the fairleads, and the lesser height stands.
   */
  static InitialStability of(UnitModel unit) {
    Pose pose = unit.restingPose(Set.of(Freedom.HEAVE));
    double gravity = unit.site().gravity();
    List<BodyLoad> loads = new ArrayList<>(unit.loading().hullWeights(gravity));
    loads.add(unit.loading().headWeight(gravity, 0));
    LoadState buoyancy = unit.hull().buoyancy().at(pose);
    LoadState free = loads.stream().map(load -> load.at(pose)).reduce(buoyancy, LoadState::plus);
    Vec3 pull = Vec3.Z.times(-free.wrench().force().z());
    double least =
        weakest(free.plus(LoadState.ofPointForce(unit.loading().total().centre(), pull)));
    Optional<MooringModel> mooring = unit.mooringIfAny();
    if (mooring.isPresent()) {
      MooringSolution lines = mooring.get().network().solve(pose);
      LoadState atFairleads =
          mooring.get().fairleads().stream()
              .map(
                  node ->
                      LoadState.ofPointForce(
                          node.position(), Vec3.Z.times(lines.forceOn(node.name()).z())))
              .reduce(free, LoadState::plus);
      least = Math.min(least, weakest(atFairleads));
    }
    double displacement = buoyancy.wrench().force().z();
    return new InitialStability(pose, displacement, least / displacement);
  }

  /** The least stiffness about any horizontal axis with the unit free to heave, in N·m/rad. */
  private static double weakest(LoadState state) {
    Matrix6 stiffness = state.stiffness();
    double roll = condensed(stiffness, ROLL, ROLL);
    double pitch = condensed(stiffness, PITCH, PITCH);
    double coupling = (condensed(stiffness, ROLL, PITCH) + condensed(stiffness, PITCH, ROLL)) / 2;
    return (roll + pitch) / 2 - Math.hypot((roll - pitch) / 2, coupling);
  }

  private static double condensed(Matrix6 stiffness, int row, int column) {
    double heave = stiffness.get(HEAVE, HEAVE);
    return stiffness.get(row, column)
        - (heave > 0 ? stiffness.get(row, HEAVE) * stiffness.get(HEAVE, column) / heave : 0);
  }
}
