package org.keelwind.physics.hydro;

import java.util.LinkedHashMap;
import java.util.Map;
import org.keelwind.physics.rigid.Vec3;

/** The points of a hull at which the waves are needed, and their columns among the signals. */
final class Probes {
  /** The columns of the first-order load, the second-order load, and three that stay 0. */
  static final int FIRST_ORDER = 0;

  static final int SECOND_ORDER = 6;
  static final int STILL = 12;

  /** The elevation at the reference place, wherever the other signals are taken. */
  static final int ORIGIN = 15;

  private final Map<Vec3, Integer> elevations = new LinkedHashMap<>();
  private final Map<Vec3, Integer> velocities = new LinkedHashMap<>();
  private int columns = ORIGIN + 1;

  int columns() {
    return columns;
  }

  Map<Vec3, Integer> elevations() {
    return elevations;
  }

  Map<Vec3, Integer> velocities() {
    return velocities;
  }

  int elevationAt(Vec3 point) {
    return column(elevations, rounded(point.x(), point.y(), 0), 1);
  }

  /** The first of three columns. */
  int velocityAt(Vec3 point) {
    return column(velocities, rounded(point.x(), point.y(), Math.min(0, point.z())), 3);
  }

  private int column(Map<Vec3, Integer> known, Vec3 point, int width) {
    return known.computeIfAbsent(point, added -> (columns += width) - width);
  }

  /** To 0.1 m, so that neighbours share their signals. */
  private static Vec3 rounded(double x, double y, double z) {
    return new Vec3(
        Math.round(10 * x) / 10.0, Math.round(10 * y) / 10.0, Math.round(10 * z) / 10.0);
  }
}
