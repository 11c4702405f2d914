package org.keelwind.physics.rotor;

import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/**
 * A rigid rotor that turns clockwise as seen from upwind.
 *
 * @param hubRadius from the hub centre to a blade's root, in m
 * @param hubHeight above the still water level, in m
 * @param tilt of the shaft, in radians, positive with its upwind end raised
 * @param cone in radians, positive with the tips upwind
 * @param stations in rising order of span
 */
public record RotorShape(
    int blades,
    double hubRadius,
    double hubHeight,
    double tilt,
    double cone,
    List<BladeStation> stations) {
  /** Refuses what is out of range or out of order. */
  public RotorShape {
    stations = List.copyOf(stations);
    if (blades < 1 || !(hubRadius >= 0) || !Double.isFinite(hubRadius + hubHeight)) {
      throw new IllegalArgumentException(
          "Expected a blade or more on a finite hub, found "
              + blades
              + " at a radius of "
              + hubRadius
              + " m and a height of "
              + hubHeight
              + " m");
    }
    if (!(Math.abs(tilt) < Math.PI / 2 && Math.abs(cone) < Math.PI / 2)) {
      throw new IllegalArgumentException(
          "Expected tilt and cone below a right angle, found " + tilt + " and " + cone + " rad");
    }
    for (int i = 1; i < stations.size(); i++) {
      if (stations.get(i).span() < stations.get(i - 1).span()) {
        throw new IllegalArgumentException(
            "Expected blade stations in order, found "
                + stations.get(i).span()
                + " m after "
                + stations.get(i - 1).span()
                + " m");
      }
    }
    if (stations.isEmpty() || stations.get(0).span() == stations.get(stations.size() - 1).span()) {
      throw new IllegalArgumentException("Expected blade stations at two spans or more");
    }
  }

  /** From the hub centre to a tip along the pitch axis, in m: the radius of a tip-speed ratio. */
  public double tipRadius() {
    return hubRadius + stations.get(stations.size() - 1).span();
  }

  /** The section at a span, in m, within the blade. */
  public BladeStation at(double span) {
    int next = after(span);
    BladeStation p = stations.get(next - 1);
    BladeStation q = stations.get(next);
    double share = share(span, p, q);
    return new BladeStation(
        span,
        p.chord() + share * (q.chord() - p.chord()),
        p.twist() + share * (q.twist() - p.twist()),
        p.prebend() + share * (q.prebend() - p.prebend()),
        p.polar().blend(q.polar(), share));
  }

  /** The blade's axis at a span, from the hub centre: x down the shaft and z out along a radius. */
  public Vec3 position(double span) {
    int next = after(span);
    BladeStation p = stations.get(next - 1);
    BladeStation q = stations.get(next);
    double prebend = p.prebend() + share(span, p, q) * (q.prebend() - p.prebend());
    double out = hubRadius + span;
    double cos = Math.cos(cone);
    double sin = Math.sin(cone);
    return new Vec3(-prebend * cos - out * sin, 0, out * cos - prebend * sin);
  }

  private int after(double span) {
    int next = 1;
    while (next < stations.size() - 1 && stations.get(next).span() < span) {
      next++;
    }
    return next;
  }

  private static double share(double span, BladeStation p, BladeStation q) {
    return q.span() > p.span() ? Math.min(1, (span - p.span()) / (q.span() - p.span())) : 0;
  }
}
