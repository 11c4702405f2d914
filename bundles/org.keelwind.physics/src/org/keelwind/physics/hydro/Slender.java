package org.keelwind.physics.hydro;

import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;

/**
 * A member for strip theory.
 *
 * @param drag across the axis, on the diameter or side
 * @param addedMass across the axis, on the volume; NaN takes that of its section in potential flow
 * @param endDrag along the axis, on half the area of each end and step
 * @param endAddedMass along the axis, on a hemisphere at each end and step
 * @param inertial whether strip theory gives its wave load and added mass, and not its drag alone
 */
public record Slender(
    MemberShape shape,
    double drag,
    double addedMass,
    double endDrag,
    double endAddedMass,
    boolean inertial) {
  /** The added mass over that of the water displaced, for motion along one side of the section. */
  double addedMassAlong(double side, double across) {
    if (!Double.isNaN(addedMass)) {
      return addedMass;
    }
    // A flat plate carries a circle of water, and a square 1.51 times as much.
    return shape.section() == Section.CIRCULAR
        ? 1
        : Math.PI / 4 * across / side * (1 + 0.51 * Math.pow(side / across, 0.45));
  }
}
