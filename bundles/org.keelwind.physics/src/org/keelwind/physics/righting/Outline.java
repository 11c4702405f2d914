package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.rigid.Vec3;

/** The convex outline of points in plan: as near as a ship's side can come to them. */
final class Outline {
  /** Corners nearer than this, in m, are one. */
  private static final double SAME = 1e-4;

  private final List<Vec3> corners = new ArrayList<>();
  private final List<Vec3> inwards = new ArrayList<>();

  /** By Andrew's monotone chain. */
  Outline(List<Vec3> points) {
    List<Vec3> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y));
    List<Vec3> ring = chain(sorted);
    Collections.reverse(sorted);
    ring.addAll(chain(sorted));
    for (int i = 1; i < ring.size(); i++) {
      Vec3 side = ring.get(i).minus(ring.get(i - 1));
      if (side.horizontalLength() > SAME) {
        corners.add(ring.get(i));
        inwards.add(Vec3.Z.cross(side).unit());
      }
    }
  }

  private static List<Vec3> chain(List<Vec3> sorted) {
    List<Vec3> chain = new ArrayList<>();
    for (Vec3 point : sorted) {
      while (chain.size() >= 2) {
        Vec3 before = chain.get(chain.size() - 2);
        if (chain.get(chain.size() - 1).minus(before).cross(point.minus(before)).z() > 0) {
          break;
        }
        chain.remove(chain.size() - 1);
      }
      chain.add(point);
    }
    return chain;
  }

  /** The way in from the nearest side, if that is within a depth, in m. */
  Optional<Vec3> inwardsAt(Vec3 point, double depth) {
    int nearest = -1;
    double least = depth;
    for (int i = 0; i < corners.size(); i++) {
      Vec3 way = inwards.get(i);
      Vec3 corner = corners.get(i);
      double distance = way.x() * (point.x() - corner.x()) + way.y() * (point.y() - corner.y());
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest < 0 ? Optional.empty() : Optional.of(inwards.get(nearest));
  }
}
