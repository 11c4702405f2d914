package org.keelwind.physics.hydro;

import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.rigid.Vec3;

/**
 * A member for strip theory.
 *
 * @param alongWidth for flow across the axis: drag on the side that meets it, mass on the volume
 * @param alongHeight the same for the other way across; on a round member they are equal
 * @param ends for flow along the axis: drag on half of each end and step, mass on a hemisphere
 *     there
 * @param inertial whether strip theory gives its wave load and added mass, and not its drag alone
 */
public record Slender(
    MemberShape shape,
    Coefficients alongWidth,
    Coefficients alongHeight,
    Coefficients ends,
    boolean inertial) {
  /** Cd and Ca. Across the axis, a Ca of NaN stands for that of the section in potential flow. */
  public record Coefficients(double drag, double addedMass) {}

  /** Across the axis of a piece, along its width and its height, as x and y. */
  Vec3 addedMass(Prism piece) {
    return addedMass(piece.width(), piece.height());
  }

  /** The same for a section of this size, in m. */
  public Vec3 addedMass(double width, double height) {
    return new Vec3(
        addedMass(alongWidth, width / height), addedMass(alongHeight, height / width), 0);
  }

  private double addedMass(Coefficients given, double slimness) {
    if (!Double.isNaN(given.addedMass)) {
      return given.addedMass;
    }
    // A flat plate carries a circle of water, and a square 1.51 times as much.
    return shape.section() == Section.CIRCULAR
        ? 1
        : Math.PI / 4 / slimness * (1 + 0.51 * Math.pow(slimness, 0.45));
  }
}
