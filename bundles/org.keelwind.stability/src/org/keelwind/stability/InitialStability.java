package org.keelwind.stability;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;

/**
 * A unit upright at the draught where it floats, and its metacentric height about the weakest axis.
 *
 * @param displacement in N
 * @param metacentricHeight in m, with free surfaces
 */
record InitialStability(Variant variant, Pose pose, double displacement, double metacentricHeight) {
  private static final int HEAVE = 2;
  private static final int ROLL = 3;
  private static final int PITCH = 4;

  /** In the way of floating that gives the least height. */
  static InitialStability of(Condition condition) {
    return least(condition.variants());
  }

  static InitialStability least(List<Variant> variants) {
    return variants.stream()
        .map(InitialStability::of)
        .min(Comparator.comparingDouble(InitialStability::metacentricHeight))
        .orElseThrow();
  }

  static InitialStability of(Variant variant) {
    Equilibrium found = Equilibrium.find(variant.uprightLoads(), Set.of(Freedom.HEAVE), Pose.REST);
    double displacement = variant.unit().hull().buoyancy().at(found.pose()).wrench().force().z();
    return new InitialStability(
        variant, found.pose(), displacement, weakest(found.load()) / displacement);
  }

  /** From the keel, in m. */
  double draught() {
    return variant.unit().hull().drawnDraught() - pose.position().z();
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
