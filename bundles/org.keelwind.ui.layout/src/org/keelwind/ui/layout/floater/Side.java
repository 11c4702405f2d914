package org.keelwind.ui.layout.floater;

import java.util.List;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Spot;

/** A way of looking at the floater: the directions that point right and up. */
record Side(String key, Vec3 right, Vec3 up) {
  static final Side PLAN = new Side("plan", Vec3.X, Vec3.Y);
  static final List<Side> ELEVATIONS =
      List.of(new Side("side", Vec3.X, Vec3.Z), new Side("front", Vec3.Y, Vec3.Z));

  Spot seen(Vec3 point) {
    return new Spot(point.dot(right), point.dot(up));
  }

  Vec3 inSpace(Spot spot) {
    return right.times(spot.x()).plus(up.times(spot.y()));
  }

  /** Greater is nearer to the eye. */
  double nearness(Vec3 point) {
    return point.dot(right.cross(up));
  }
}
