package org.keelwind.physics.hull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.Vec3;

/** A convex polygon whose corners run anticlockwise as seen from the front of its plane. */
final class Face {
  private final Plane plane;
  private final Vec3[] corners;
  private @Nullable Bounds bounds;

  Face(Plane plane, Vec3... corners) {
    this.plane = plane;
    this.corners = corners;
  }

  Plane plane() {
    return plane;
  }

  int size() {
    return corners.length;
  }

  Vec3 corner(int index) {
    return corners[index];
  }

  /** Found on first use, as most faces are only steps of a clipping. */
  Bounds bounds() {
    Bounds known = bounds;
    if (known == null) {
      known = Bounds.of(corners);
      bounds = known;
    }
    return known;
  }

  Face flipped() {
    Vec3[] reversed = new Vec3[corners.length];
    for (int i = 0; i < corners.length; i++) {
      reversed[i] = corners[corners.length - 1 - i];
    }
    return new Face(plane.flipped(), reversed);
  }

  /** Whether some corner lies more than a depth, in m, behind a plane. */
  boolean reachesBehind(Plane knife, double depth) {
    for (Vec3 corner : corners) {
      if (knife.height(corner) < -depth) {
        return true;
      }
    }
    return false;
  }

  /** The part behind a plane (Sutherland-Hodgman); null if there is none. */
  @Nullable Face behind(Plane knife) {
    double[] heights = new double[corners.length];
    int inFront = 0;
    int inRear = 0;
    for (int i = 0; i < corners.length; i++) {
      double height = knife.height(corners[i]);
      if (height > Tolerance.ON_PLANE) {
        heights[i] = height;
        inFront++;
      } else if (height < -Tolerance.ON_PLANE) {
        heights[i] = height;
        inRear++;
      }
    }
    if (inRear == 0) {
      return null;
    }
    return inFront == 0 ? this : cut(heights);
  }

  private Face cut(double[] heights) {
    Vec3[] kept = new Vec3[2 * corners.length];
    int count = 0;
    for (int i = 0; i < corners.length; i++) {
      int next = i + 1 == corners.length ? 0 : i + 1;
      if (heights[i] <= 0) {
        kept[count++] = corners[i];
      }
      if (heights[i] * heights[next] < 0) {
        double share = heights[i] / (heights[i] - heights[next]);
        kept[count++] = corners[i].plus(corners[next].minus(corners[i]).times(share));
      }
    }
    return new Face(plane, Arrays.copyOf(kept, count));
  }
}
