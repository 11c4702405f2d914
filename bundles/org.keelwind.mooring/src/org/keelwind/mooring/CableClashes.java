package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Elements;
import org.keelwind.model.Member;
import org.keelwind.mooring.Surroundings.Gap;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Finds what the cable comes nearest to: a line, the hull or the surface. */
final class CableClashes {
  /** Next to its hang-off the cable is at the hull by design, for this many clearances. */
  private static final double AT_HANG_OFF = 5;

  /**
   * The walk along the cable takes steps of half its distance from anything, and no shorter, in m.
   */
  private static final double SHORTEST_STEP = 0.25;

  private static final double STEP_AT_HANG_OFF = 1;
  private static final int LINE_PIECES = 48;

  private static final Gap NOTHING = new Gap("", Double.POSITIVE_INFINITY);

  private record Part(String name, MemberShape shape, Rotation axes) {}

  /** A line. The distance to its track in plan is a quick lower bound. */
  private record Obstacle(String name, LineSegment track, Lazy<List<Vec3>> points) {}

  private final List<Part> hull = new ArrayList<>();
  private final Set<String> crossedAtRest;
  private final double freeLength;

  CableClashes(UnitModel unit, double clearance) {
    unit.hull().solid();
    for (Member member : Members.ofHull(unit.hull().floater())) {
      MemberShape shape = Members.shape(member);
      hull.add(new Part("'" + Elements.label(member) + "'", shape, shape.axes()));
    }
    freeLength = AT_HANG_OFF * clearance;
    crossedAtRest =
        crossed(
            unit.cable(0, Fouling.CLEAN).network().solve(Pose.REST).segments(),
            unit.mooring(0).network().solve(Pose.REST).segments());
  }

  /** The lines whose tracks cross the cable's in plan. */
  private static Set<String> crossed(List<SegmentState> cable, List<SegmentState> lines) {
    var course =
        new LineSegment(
            Ground.inPlan(cable.get(0).endA().position()),
            Ground.inPlan(cable.get(cable.size() - 1).endB().position()));
    Set<String> names = new TreeSet<>();
    lines.stream()
        .filter(line -> track(line).intersection(course) != null)
        .forEach(line -> names.add(line.segment().name()));
    return names;
  }

  private static LineSegment track(SegmentState line) {
    return new LineSegment(
        Ground.inPlan(line.endA().position()), Ground.inPlan(line.endB().position()));
  }

  /** A line that the cable has come to cross in plan is taken to have been hit on the way. */
  Gap nearest(CableShape shape) {
    List<SegmentState> lines = shape.position().lines().segments();
    for (String name : crossed(shape.segments(), lines)) {
      if (!crossedAtRest.contains(name)) {
        return new Gap("'" + name + "', which it comes to cross,", 0);
      }
    }
    List<Obstacle> obstacles =
        lines.stream()
            .map(
                line ->
                    new Obstacle(
                        "'" + line.segment().name() + "'",
                        track(line),
                        new Lazy<>(() -> line.shape(LINE_PIECES))))
            .toList();
    Gap least = NOTHING;
    double walked = 0;
    for (int i = shape.segments().size() - 1; i >= 0; i--) {
      SegmentState segment = shape.segments().get(i);
      double length = segment.segment().line().length();
      if (segment.segment().line().wetWeight() < 0) {
        least = nearer(least, "the surface", -segment.highestPoint());
      }
      for (double along = length; along > -SHORTEST_STEP; ) {
        Vec3 point = segment.pointAt(Math.max(0, along));
        boolean free = walked + length - along < freeLength;
        Gap here =
            toLines(
                point, obstacles, free ? NOTHING : toHull(shape.position().pose().toBody(point)));
        least = nearer(least, here.to(), here.width());
        along -=
            free
                ? STEP_AT_HANG_OFF
                : Math.max(SHORTEST_STEP, Math.min(here.width() / 2, Math.max(along, 0)));
      }
      walked += length;
    }
    return least;
  }

  private static Gap nearer(Gap known, String name, double distance) {
    return distance < known.width() ? new Gap(name, Math.max(0, distance)) : known;
  }

  private static Gap toLines(Vec3 point, List<Obstacle> obstacles, Gap known) {
    Gap least = known;
    Coordinate inPlan = Ground.inPlan(point);
    for (Obstacle line : obstacles) {
      if (line.track().distance(inPlan) < least.width()) {
        List<Vec3> points = line.points().get();
        for (int i = 1; i < points.size(); i++) {
          least = nearer(least, line.name(), toPiece(point, points.get(i - 1), points.get(i)));
        }
      }
    }
    return least;
  }

  private static double toPiece(Vec3 point, Vec3 from, Vec3 to) {
    Vec3 piece = to.minus(from);
    Vec3 away = point.minus(from);
    double square = piece.dot(piece);
    double share = square == 0 ? 0 : Math.max(0, Math.min(1, away.dot(piece) / square));
    return away.minus(piece.times(share)).length();
  }

  /** A tapered length of a member counts with its wider end. */
  private Gap toHull(Vec3 inBody) {
    Gap least = NOTHING;
    for (Part part : hull) {
      MemberShape shape = part.shape();
      Vec3 local = part.axes().applyInverse(inBody.minus(shape.a()));
      double length = shape.length();
      for (int i = 1; i < shape.stations().size(); i++) {
        Station from = shape.stations().get(i - 1);
        Station to = shape.stations().get(i);
        double halfWidth = Math.max(from.width(), to.width()) / 2;
        double beyond =
            Math.max(
                0,
                Math.max(from.fraction() * length - local.z(), local.z() - to.fraction() * length));
        Vec3 outside =
            shape.section() == Section.CIRCULAR
                ? new Vec3(Math.max(0, local.horizontalLength() - halfWidth), 0, beyond)
                : new Vec3(
                    Math.max(0, Math.abs(local.x()) - halfWidth),
                    Math.max(0, Math.abs(local.y()) - Math.max(from.height(), to.height()) / 2),
                    beyond);
        least = nearer(least, part.name(), outside.length());
      }
    }
    return least;
  }
}
