package org.keelwind.physics.hydro;

import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A strip or an end face, in body axes. Along each of its axes the force is factor · |u| · u, with
 * u the relative velocity along that axis; on a round strip, |u| is the whole speed across it.
 *
 * @param factors ½·ρ·Cd·A along its x, y and z, in kg/m
 * @param extent the height that it spans as drawn, in m
 */
public record DragElement(Vec3 centre, Rotation axes, boolean round, Vec3 factors, double extent) {
  /** The share of it below a surface that is this far above its centre, in m. */
  public double wetShare(double submergence) {
    double share = 0.5 + submergence / extent;
    return share <= 0 ? 0 : share >= 1 ? 1 : share;
  }
}
