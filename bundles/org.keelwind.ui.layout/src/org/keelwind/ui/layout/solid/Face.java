package org.keelwind.ui.layout.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Ink;

/** A flat piece of a surface, anticlockwise from outside. */
record Face(List<Vec3> corners, Ink ink) {
  Vec3 centre() {
    return corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
  }

  /** By Newell's method, which stands corners that coincide. */
  Vec3 normal() {
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < corners.size(); i++) {
      sum = sum.plus(corners.get(i).cross(corners.get((i + 1) % corners.size())));
    }
    return sum.unit();
  }

  Face moved(Pose pose) {
    return new Face(corners.stream().map(pose::toGlobal).toList(), ink);
  }

  /** The parts above and below the water, the lower in its own colour. */
  Stream<Face> cutAtWater() {
    return Stream.of(new Face(part(1), ink), new Face(part(-1), Ink.WET_HULL))
        .filter(face -> face.corners.size() > 2);
  }

  private List<Vec3> part(int sign) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vec3 a = corners.get(i);
      Vec3 b = corners.get((i + 1) % corners.size());
      if (a.z() >= 0 == sign > 0) {
        kept.add(a);
      }
      if (a.z() >= 0 != b.z() >= 0) {
        kept.add(a.plus(b.minus(a).times(a.z() / (a.z() - b.z()))));
      }
    }
    return kept;
  }
}
