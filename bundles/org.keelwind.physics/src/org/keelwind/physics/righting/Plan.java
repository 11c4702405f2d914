package org.keelwind.physics.righting;

import java.util.List;
import org.keelwind.physics.hull.Edge;
import org.keelwind.physics.rigid.Vec3;

/** The horizontal section of one space. */
final class Plan {
  /** In m. */
  private static final double NUDGE = 1e-5;

  private final int space;
  private final List<Edge> edges;
  private final Vec3 middle;
  private final double radius;

  Plan(int space, List<Edge> edges) {
    this.space = space;
    this.edges = edges;
    Vec3 sum = Vec3.ZERO;
    for (Edge edge : edges) {
      sum = sum.plus(edge.from());
    }
    middle = sum.times(1.0 / edges.size());
    double furthest = 0;
    for (Edge edge : edges) {
      furthest = Math.max(furthest, edge.from().minus(middle).length());
      furthest = Math.max(furthest, edge.to().minus(middle).length());
    }
    radius = furthest;
  }

  int space() {
    return space;
  }

  List<Edge> edges() {
    return edges;
  }

  /**
   * Whether it holds any of a ray between two distances, in m: by the edges that the ray crosses.
   */
  boolean meets(Vec3 start, Vec3 way, double from, double to) {
    double x = middle.x() - start.x();
    double y = middle.y() - start.y();
    if (x * x + y * y > (radius + to) * (radius + to)) {
      return false;
    }
    boolean inside = false;
    for (Edge edge : edges) {
      double before = aside(edge.from(), start, way);
      double after = aside(edge.to(), start, way);
      if ((before > 0) != (after > 0)) {
        Vec3 crossing =
            edge.from().plus(edge.to().minus(edge.from()).times(before / (before - after)));
        double distance = crossing.minus(start).dot(way);
        if (distance > from && distance <= to) {
          return true;
        }
        inside ^= distance > to;
      }
    }
    return inside;
  }

  /** The ray is moved a little to one side, so that it passes no corner and runs along no edge. */
  private static double aside(Vec3 point, Vec3 start, Vec3 way) {
    return way.x() * (point.y() - start.y()) - way.y() * (point.x() - start.x()) - NUDGE;
  }
}
