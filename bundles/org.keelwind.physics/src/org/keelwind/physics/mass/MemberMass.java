package org.keelwind.physics.mass;

import java.util.List;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.hull.VolumeMoments;

/**
 * The mass of a member's parts; lengths in m, densities in kg/m³. Each member counts in full, also
 * where it runs into another.
 */
public final class MemberMass {
  /** Fractions nearer than this are the same place. */
  private static final double SAME_FRACTION = 1e-9;

  private MemberMass() {}

  /** The side wall: the outer solid less the inner. Ends and steps are open until plated. */
  public static MassProperties shell(MemberShape member, double density) {
    VolumeMoments inner = Solid.of(member.inset()).moments();
    return MassProperties.of(Solid.of(member).moments().minus(inner), density);
  }

  /** A fill that cannot shift, inside the wall between two fractions. */
  public static MassProperties fill(MemberShape member, double from, double to, double density) {
    return MassProperties.of(Solid.of(member.slice(from, to).inset()), density);
  }

  /**
   * A bulkhead or end cap inside the wall. It is centred on its fraction, but moved to lie within
   * the member at an end, and on the wider side of a step.
   *
   * @param holeDiameter of a round hole on the axis; 0 for none
   */
  public static MassProperties bulkhead(
      MemberShape member, double fraction, double thickness, double holeDiameter, double density) {
    List<Station> stations = member.stations();
    double first = stations.get(0).fraction();
    double last = stations.get(stations.size() - 1).fraction();
    double span = thickness / member.length();
    if (!(fraction >= first && fraction <= last && span >= 0 && span <= last - first)) {
      throw new IllegalArgumentException(
          "Expected a bulkhead within the member, found " + thickness + " m at " + fraction);
    }
    double start = fraction - span * shareBefore(stations, fraction);
    double from = Math.max(first, Math.min(start, last - span));
    return plate(member, from, Math.min(last, from + span), holeDiameter, density);
  }

  /** A plate inside the wall between two fractions, with a round hole on the axis (0 for none). */
  public static MassProperties plate(
      MemberShape member, double from, double to, double holeDiameter, double density) {
    Solid plate = Solid.of(member.slice(from, to).inset());
    if (holeDiameter == 0) {
      return MassProperties.of(plate, density);
    }
    Solid hole = Solid.of(MemberShape.cylinder(member.a(), member.b(), holeDiameter));
    return MassProperties.of(plate.less(List.of(hole)), density);
  }

  /** How much of a plate at this fraction lies towards end A. */
  private static double shareBefore(List<Station> stations, double fraction) {
    for (int i = 1; i < stations.size(); i++) {
      Station before = stations.get(i - 1);
      Station after = stations.get(i);
      double growth = after.width() * after.height() - before.width() * before.height();
      if (growth != 0
          && Math.abs(before.fraction() - fraction) < SAME_FRACTION
          && Math.abs(after.fraction() - fraction) < SAME_FRACTION) {
        return growth > 0 ? 0 : 1;
      }
    }
    return 0.5;
  }
}
