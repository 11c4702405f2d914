package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * The outside of a straight member, in body axes and m. It tapers linearly between its stations and
 * reaches from the first to the last; two stations at one fraction make a step.
 *
 * <p>Untwisted, the width is horizontal and across the axis; on a vertical member it lies along x.
 *
 * @param twist a right-handed turn about the direction from A to B, in radians
 */
public record MemberShape(Vec3 a, Vec3 b, Section section, List<Station> stations, double twist) {
  /** Refuses a member without length, and stations that are too few or out of order. */
  public MemberShape {
    stations = List.copyOf(stations);
    if (!a.isFinite() || !b.isFinite() || !(b.minus(a).length() >= Tolerance.THINNEST)) {
      throw new IllegalArgumentException("Expected two distinct ends, found " + a + " and " + b);
    }
    if (!Double.isFinite(twist)) {
      throw new IllegalArgumentException("Expected a finite twist, found " + twist);
    }
    if (stations.size() < 2) {
      throw new IllegalArgumentException("Expected 2 stations or more, found " + stations.size());
    }
    double previous = 0;
    for (Station station : stations) {
      if (station.fraction() < previous) {
        throw new IllegalArgumentException(
            "Expected stations in order, found " + station.fraction() + " after " + previous);
      }
      if (section == Section.CIRCULAR && station.width() != station.height()) {
        throw new IllegalArgumentException("Expected one diameter, found " + station);
      }
      previous = station.fraction();
    }
  }

  /** A cylinder with no wall. */
  public static MemberShape cylinder(Vec3 a, Vec3 b, double diameter) {
    List<Station> ends =
        List.of(Station.circular(0, diameter, 0), Station.circular(1, diameter, 0));
    return new MemberShape(a, b, Section.CIRCULAR, ends, 0);
  }

  /** An untwisted box with no wall. */
  public static MemberShape box(Vec3 a, Vec3 b, double width, double height) {
    List<Station> ends =
        List.of(new Station(0, width, height, 0), new Station(1, width, height, 0));
    return new MemberShape(a, b, Section.RECTANGULAR, ends, 0);
  }

  /** The distance from A to B, in m. */
  public double length() {
    return b.minus(a).length();
  }

  /** The point on the axis at a fraction. */
  public Vec3 pointAt(double fraction) {
    return a.plus(b.minus(a).times(fraction));
  }

  /** The member's own axes: x along the width, y along the height, z from A to B. */
  public Rotation axes() {
    Vec3 axis = b.minus(a).unit();
    Vec3 level =
        axis.horizontalLength() < Tolerance.PARALLEL
            ? Vec3.X.minus(axis.times(axis.x()))
            : Vec3.Z.cross(axis).unit();
    Vec3 width = level.times(Math.cos(twist)).plus(axis.cross(level).times(Math.sin(twist)));
    return new Rotation(width, axis.cross(width), axis);
  }

  /** The part between two fractions. A and B stay, so fractions keep their meaning. */
  public MemberShape slice(double from, double to) {
    if (!(from >= 0 && from <= to && to <= 1)) {
      throw new IllegalArgumentException(
          "Expected a slice in order within 0 to 1, found " + from + " to " + to);
    }
    List<Station> kept = new ArrayList<>();
    for (int i = 1; i < stations.size(); i++) {
      Station start = stations.get(i - 1);
      Station end = stations.get(i);
      double low = Math.max(from, start.fraction());
      double high = Math.min(to, end.fraction());
      if (low < high) {
        kept.add(start.towards(end, low));
        kept.add(start.towards(end, high));
      }
    }
    Station nothing = Station.circular(from, 0, 0);
    return new MemberShape(a, b, section, kept.isEmpty() ? List.of(nothing, nothing) : kept, twist);
  }

  /** The space inside the wall, open at both ends; none where the wall fills the section. */
  public MemberShape inset() {
    List<Station> inner = new ArrayList<>();
    inner.add(stations.get(0).inner());
    for (int i = 1; i < stations.size(); i++) {
      Station start = stations.get(i - 1);
      Station end = stations.get(i);
      double byWidth = signChange(start.innerWidth(), end.innerWidth());
      double byHeight = signChange(start.innerHeight(), end.innerHeight());
      for (double share : new double[] {Math.min(byWidth, byHeight), Math.max(byWidth, byHeight)}) {
        double at = start.fraction() + share * (end.fraction() - start.fraction());
        if (at > start.fraction() && at < end.fraction()) {
          inner.add(start.towards(end, at).inner());
        }
      }
      inner.add(end.inner());
    }
    return new MemberShape(a, b, section, inner, twist);
  }

  /** The same member carried to a pose, its section turning with it. */
  public MemberShape moved(Pose pose) {
    Vec3 newA = pose.toGlobal(a);
    Vec3 newB = pose.toGlobal(b);
    Rotation untwisted = new MemberShape(newA, newB, section, stations, 0).axes();
    Vec3 width = untwisted.applyInverse(pose.rotation().apply(axes().xAxis()));
    return new MemberShape(newA, newB, section, stations, Math.atan2(width.y(), width.x()));
  }

  /** The share of the way at which a linear value passes zero; 0 if it does not. */
  private static double signChange(double start, double end) {
    return start * end < 0 ? start / (start - end) : 0;
  }
}
