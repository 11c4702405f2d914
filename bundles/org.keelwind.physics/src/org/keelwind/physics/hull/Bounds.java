package org.keelwind.physics.hull;

import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/** A box along the body axes. */
record Bounds(Vec3 low, Vec3 high) {
  private static final double FAR = Double.POSITIVE_INFINITY;
  static final Bounds EMPTY = new Bounds(new Vec3(FAR, FAR, FAR), new Vec3(-FAR, -FAR, -FAR));

  static Bounds of(Vec3[] points) {
    Vec3 low = EMPTY.low;
    Vec3 high = EMPTY.high;
    for (Vec3 point : points) {
      low = least(low, point);
      high = greatest(high, point);
    }
    return new Bounds(low, high);
  }

  static Bounds of(List<Face> faces) {
    Bounds all = EMPTY;
    for (Face face : faces) {
      all = all.with(face.bounds());
    }
    return all;
  }

  Bounds with(Bounds other) {
    return new Bounds(least(low, other.low), greatest(high, other.high));
  }

  Vec3 centre() {
    return low.plus(high).times(0.5);
  }

  Vec3 halfSize() {
    return high.minus(low).times(0.5);
  }

  /** Whether the boxes overlap or touch. */
  boolean meets(Bounds other) {
    return reaches(high, other.low) && reaches(other.high, low);
  }

  private static boolean reaches(Vec3 high, Vec3 low) {
    return high.x() + Tolerance.THINNEST >= low.x()
        && high.y() + Tolerance.THINNEST >= low.y()
        && high.z() + Tolerance.THINNEST >= low.z();
  }

  private static Vec3 least(Vec3 p, Vec3 q) {
    return new Vec3(Math.min(p.x(), q.x()), Math.min(p.y(), q.y()), Math.min(p.z(), q.z()));
  }

  private static Vec3 greatest(Vec3 p, Vec3 q) {
    return new Vec3(Math.max(p.x(), q.x()), Math.max(p.y(), q.y()), Math.max(p.z(), q.z()));
  }
}
