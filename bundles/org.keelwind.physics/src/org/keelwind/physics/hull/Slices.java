package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/** What a boundary has at one height, or between two. */
final class Slices {
  private Slices() {}

  static List<Edge> section(List<Face> boundary, double z) {
    List<Edge> edges = new ArrayList<>();
    for (Face face : boundary) {
      if (face.bounds().low().z() < z && face.bounds().high().z() >= z) {
        List<Vec3> ends = new ArrayList<>(2);
        for (int i = 0; i < face.size(); i++) {
          Vec3 p = face.corner(i);
          Vec3 q = face.corner((i + 1) % face.size());
          if ((p.z() < z) != (q.z() < z)) {
            ends.add(p.plus(q.minus(p).times((z - p.z()) / (q.z() - p.z()))));
          }
        }
        edges.add(new Edge(ends.get(0), ends.get(ends.size() - 1)));
      }
    }
    return edges;
  }

  static VolumeMoments skin(List<Face> boundary, double low, double high) {
    var ceiling = new Plane(Vec3.Z, high);
    var floor = new Plane(Vec3.Z.times(-1), -low);
    double area = 0;
    Vec3 first = Vec3.ZERO;
    Tensor3 second = Tensor3.ZERO;
    for (Face whole : boundary) {
      Face under = whole.behind(ceiling);
      Face face = under == null ? null : under.behind(floor);
      for (int i = 2; face != null && i < face.size(); i++) {
        Vec3 p = face.corner(0);
        Vec3 q = face.corner(i - 1);
        Vec3 r = face.corner(i);
        double part = q.minus(p).cross(r.minus(p)).length() / 2;
        Vec3 sum = p.plus(q).plus(r);
        Tensor3 squares =
            Tensor3.outer(p).plus(Tensor3.outer(q)).plus(Tensor3.outer(r)).plus(Tensor3.outer(sum));
        area += part;
        first = first.plus(sum.times(part / 3));
        second = second.plus(squares.times(part / 12));
      }
    }
    return new VolumeMoments(area, first, second);
  }
}
