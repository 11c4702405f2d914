package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** Turns a member into convex polyhedra, one between each two stations. */
final class Frustums {
  private final MemberShape member;
  private final Rotation axes;
  private final Vec3[] outward;

  Frustums(MemberShape member) {
    this.member = member;
    this.axes = member.axes();
    this.outward = new Vec3[member.section().sides()];
    for (int side = 0; side < outward.length; side++) {
      outward[side] = radial(2 * Math.PI * side / outward.length);
    }
  }

  List<Convex> whole() {
    List<Convex> pieces = new ArrayList<>();
    for (int i = 1; i < member.stations().size(); i++) {
      Station start = member.stations().get(i - 1);
      Station end = member.stations().get(i);
      double length = (end.fraction() - start.fraction()) * member.length();
      double thickness = Math.min(start.width() + end.width(), start.height() + end.height());
      if (Math.min(length, thickness) >= Tolerance.THINNEST) {
        pieces.add(between(start, end, length));
      }
    }
    return pieces;
  }

  /** The parts within a sector of half a turn or less, by angles from the width to the height. */
  List<Convex> wedge(double from, double to) {
    Plane first = Plane.through(member.a(), radial(from - Math.PI / 2));
    Plane second = Plane.through(member.a(), radial(to + Math.PI / 2));
    List<Convex> pieces = new ArrayList<>();
    for (Convex piece : whole()) {
      Convex half = piece.behind(first);
      Convex wedge = half == null ? null : half.behind(second);
      if (wedge != null) {
        pieces.add(wedge);
      }
    }
    return pieces;
  }

  private Vec3 radial(double angle) {
    return axes.apply(Vec3.heading(angle));
  }

  private Convex between(Station start, Station end, double length) {
    Vec3 axis = axes.zAxis();
    Vec3 origin = member.pointAt(start.fraction());
    Vec3[] low = ring(start);
    Vec3[] high = ring(end);
    Plane bottom = Plane.through(origin, axis);
    Plane top = Plane.through(member.pointAt(end.fraction()), axis);
    List<Plane> planes = new ArrayList<>(List.of(bottom.flipped(), top));
    List<Face> faces = new ArrayList<>();
    if (start.width() * start.height() > 0) {
      faces.add(new Face(bottom, low).flipped());
    }
    if (end.width() * end.height() > 0) {
      faces.add(new Face(top, high));
    }
    for (int side = 0; side < outward.length; side++) {
      double reach = member.section().reach(start, side);
      double slope = (member.section().reach(end, side) - reach) / length;
      Vec3 point = origin.plus(outward[side].times(reach));
      Plane plane = Plane.through(point, outward[side].minus(axis.times(slope)));
      int next = (side + 1) % outward.length;
      planes.add(plane);
      faces.add(new Face(plane, low[side], low[next], high[next], high[side]));
    }
    return Convex.of(planes, faces);
  }

  /** The corners of a section: each is where a side meets the one before. */
  private Vec3[] ring(Station station) {
    int sides = outward.length;
    double cos = outward[0].dot(outward[1]);
    Vec3 centre = member.pointAt(station.fraction());
    Vec3[] corners = new Vec3[sides];
    for (int side = 0; side < sides; side++) {
      int before = (side + sides - 1) % sides;
      double p = member.section().reach(station, before) / (1 - cos * cos);
      double q = member.section().reach(station, side) / (1 - cos * cos);
      corners[side] =
          centre.plus(outward[before].times(p - q * cos).plus(outward[side].times(q - p * cos)));
    }
    return corners;
  }
}
