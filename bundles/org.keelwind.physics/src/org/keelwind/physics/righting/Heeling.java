package org.keelwind.physics.righting;

import org.keelwind.physics.rigid.Pose;

/**
 * What heels a body towards any heading.
 *
 * @param overhang the first moment, in N·m, of weight that turns with the wind; positive downwind
 */
public record Heeling(double overhang, Moment moment) {
  /** Still air. */
  public static final Heeling NONE = new Heeling(0, (pose, heading) -> 0);

  /** The wind's part. */
  @FunctionalInterface
  public interface Moment {
    /**
     * In N·m.
     *
     * @param pose in axes whose x points downwind
     * @param heading of the wind in body axes, in radians
     */
    double at(Pose pose, double heading);
  }
}
