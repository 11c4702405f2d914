package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Vec3;

/**
 * A turn about z, after a mirroring in the x-z plane if it is mirrored, that leaves a hull as it
 * is.
 *
 * @param turn in radians
 */
public record HullSymmetry(double turn, boolean mirrored) {
  /**
   * Turns are tried in steps of 3°, which finds up to six equal sides, and eight, ten or twelve.
   */
  private static final int TURNS = 120;

  /** In m. */
  private static final double TOLERANCE = 0.05;

  /** Those under which every member falls on one of its own shape. Without members, none. */
  public static List<HullSymmetry> of(List<MemberShape> members) {
    List<HullSymmetry> found = new ArrayList<>();
    for (int i = 1; i < 2 * TURNS && !members.isEmpty(); i++) {
      var tried = new HullSymmetry(2 * Math.PI * (i % TURNS) / TURNS, i >= TURNS);
      if (members.stream().allMatch(one -> members.stream().anyMatch(to -> tried.maps(one, to)))) {
        found.add(tried);
      }
    }
    return found;
  }

  double apply(double heading) {
    return turn + (mirrored ? -heading : heading);
  }

  private Vec3 apply(Vec3 point) {
    Vec3 along = Vec3.heading(turn);
    return along
        .times(point.x())
        .plus(Vec3.Z.cross(along).times(mirrored ? -point.y() : point.y()))
        .plus(Vec3.Z.times(point.z()));
  }

  private boolean maps(MemberShape one, MemberShape other) {
    return one.section() == other.section()
        && one.stations().size() == other.stations().size()
        && (maps(one, other, false) || maps(one, other, true));
  }

  private boolean maps(MemberShape one, MemberShape other, boolean reversed) {
    int count = one.stations().size();
    for (int i = 0; i < count; i++) {
      Station from = one.stations().get(i);
      Station to = other.stations().get(reversed ? count - 1 - i : i);
      Vec3 miss = apply(one.pointAt(from.fraction())).minus(other.pointAt(to.fraction()));
      if (miss.length() > TOLERANCE) {
        return false;
      }
      double along = Math.abs(apply(one.axes().xAxis()).dot(other.axes().xAxis()));
      boolean straight = one.section() == Section.CIRCULAR || along > 1 - 1e-4;
      if (!(straight && isSized(from, to.width(), to.height())
          || along < 1e-2 && isSized(from, to.height(), to.width()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSized(Station station, double width, double height) {
    return Math.abs(station.width() - width) + Math.abs(station.height() - height) < TOLERANCE;
  }
}
