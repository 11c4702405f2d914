package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Vec3;

/** The points p with normal · p = offset. The normal has length 1 and points to the front. */
record Plane(Vec3 normal, double offset) {
  static Plane through(Vec3 point, Vec3 direction) {
    Vec3 normal = direction.unit();
    return new Plane(normal, normal.dot(point));
  }

  /** The distance in front of the plane, in m. */
  double height(Vec3 point) {
    return normal.dot(point) - offset;
  }

  Plane flipped() {
    return new Plane(normal.times(-1), -offset);
  }

  /**
   * 1 if the planes are one, -1 if they are one but face each other, else 0. Judged on the planes
   * and not on corners, so that a small face and a large one come to the same answer.
   */
  int coincidence(Plane other) {
    int sign = normal.dot(other.normal) > 0 ? 1 : -1;
    boolean same =
        Math.abs(offset - sign * other.offset) < Tolerance.SAME_PLANE
            && normal.minus(other.normal.times(sign)).length() < Tolerance.PARALLEL;
    return same ? sign : 0;
  }
}
