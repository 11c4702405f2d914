package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.MathUtils;

/** Compass directions clockwise from a start, in radians. */
record Sector(double start, double width) {
  static final double TURN = 2 * Math.PI;

  static Sector about(double centre, double width) {
    return new Sector(compass(centre - width / 2), Math.min(width, TURN));
  }

  /** From 0° to 360° is the whole circle. */
  static Sector between(double start, double end) {
    return new Sector(compass(start), end >= start ? end - start : end - start + TURN);
  }

  /** The same direction, from 0 to 2π. */
  static double compass(double direction) {
    return MathUtils.normalizeAngle(direction, Math.PI);
  }

  /** The same angle, from −π to π. */
  static double signed(double angle) {
    return MathUtils.normalizeAngle(angle, 0);
  }

  double end() {
    return compass(start + width);
  }

  boolean contains(double direction) {
    return compass(direction - start) <= width;
  }

  /** What the sectors leave of the circle, clockwise from north. */
  static List<Sector> outside(List<Sector> excluded) {
    if (excluded.isEmpty()) {
      return List.of(new Sector(0, TURN));
    }
    List<Sector> sorted =
        excluded.stream().sorted(Comparator.comparingDouble(Sector::start)).toList();
    double reach =
        sorted.stream().mapToDouble(one -> one.start + one.width).max().orElseThrow() - TURN;
    List<Sector> free = new ArrayList<>();
    for (Sector next : sorted) {
      if (next.start > reach) {
        free.add(new Sector(compass(reach), next.start - reach));
      }
      reach = Math.max(reach, next.start + next.width);
    }
    free.sort(Comparator.comparingDouble(Sector::start));
    return free;
  }
}
