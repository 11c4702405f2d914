package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A short piece of a member or tower, in body axes, for drag.
 *
 * @param axes x along the width, y along the height, z along the member
 * @param endArea that faces along the axis, in m²: half of an end or of a change of section, since
 *     only one of two opposite faces meets the flow
 */
record Strip(
    Vec3 centre,
    Rotation axes,
    Section section,
    double length,
    double width,
    double height,
    double endArea) {
  private static final double LONGEST = 8;
  private static final double THINNEST = 1e-6;

  /**
   * The part of a strip on one side of the water.
   *
   * @param share 0 to 1
   * @param arm from the body's origin to that part's centre, in global axes
   */
  record Part(double share, Vec3 arm) {}

  static List<Strip> along(MemberShape shape) {
    List<Strip> strips = new ArrayList<>();
    Rotation axes = shape.axes();
    double areaBefore = 0;
    List<Station> stations = shape.stations();
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double span = to.fraction() - from.fraction();
      int count = (int) Math.ceil(span * shape.length() / LONGEST);
      for (int k = 0; k < count; k++) {
        double place = (k + 0.5) / count;
        double width = from.width() + place * (to.width() - from.width());
        double height = from.height() + place * (to.height() - from.height());
        double area = width * height * (shape.section() == Section.CIRCULAR ? Math.PI / 4 : 1);
        Vec3 centre = shape.pointAt(from.fraction() + place * span);
        strips.add(
            new Strip(
                centre,
                axes,
                shape.section(),
                span * shape.length() / count,
                width,
                height,
                Math.abs(area - areaBefore) / 2));
        areaBefore = area;
      }
    }
    if (!strips.isEmpty()) {
      Strip last = strips.remove(strips.size() - 1);
      strips.add(
          new Strip(
              last.centre,
              axes,
              last.section,
              last.length,
              last.width,
              last.height,
              last.endArea + areaBefore / 2));
    }
    return strips;
  }

  /**
   * The outline that the side shows to a direction, given in the strip's axes at length 1, in m².
   */
  double sideArea(Vec3 direction) {
    return length
        * (section == Section.CIRCULAR
            ? width * direction.horizontalLength()
            : height * Math.abs(direction.x()) + width * Math.abs(direction.y()));
  }

  /** The height that it spans, in m, given the vertical in its own axes. */
  double extent(Vec3 up) {
    double across =
        section == Section.CIRCULAR
            ? width * up.horizontalLength()
            : width * Math.abs(up.x()) + height * Math.abs(up.y());
    return Math.max(THINNEST, length * Math.abs(up.z()) + across);
  }

  Strip widened(double by) {
    return new Strip(centre, axes, section, length, width + by, height + by, endArea);
  }

  /**
   * Takes the strip as spread evenly over the height that it spans.
   *
   * @param side +1 for the part in air, −1 for that in water
   */
  Part part(Pose pose, int side) {
    double extent = extent(axes.applyInverse(pose.rotation().applyInverse(Vec3.Z)));
    Vec3 arm = pose.rotation().apply(centre);
    double share = Math.max(0, Math.min(1, 0.5 + side * (pose.position().z() + arm.z()) / extent));
    return new Part(share, arm.plus(Vec3.Z.times(side * extent * (1 - share) / 2)));
  }
}
