package org.keelwind.blades.structure;

import java.util.List;
import org.keelwind.api.SteadyRotor.Loads;

/**
 * A load that is spread evenly over a length of blade, in N and N·m.
 *
 * @param normal downwind
 * @param driving along the blade's motion
 * @param pull towards the tip
 * @param torque towards feather
 */
public record Patch(
    double from, double to, double normal, double driving, double pull, double torque) {
  /** The air's load on each strip. */
  public static List<Patch> of(Loads loads) {
    return loads.strips().stream()
        .map(
            strip ->
                new Patch(
                    strip.span() - strip.length() / 2,
                    strip.span() + strip.length() / 2,
                    strip.normalForce(),
                    strip.drivingForce(),
                    0,
                    -strip.pitchingMoment()))
        .toList();
  }

  /** The load on a blade that was pitched further by this angle, for the blade where it stands. */
  Patch unpitched(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Patch(
        from, to, normal * cos + driving * sin, driving * cos - normal * sin, pull, torque);
  }
}
