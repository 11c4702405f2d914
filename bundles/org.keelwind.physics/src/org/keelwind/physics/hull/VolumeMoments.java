package org.keelwind.physics.hull;

import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/** The integrals of 1, r and r rᵀ over a solid, about the body origin: m³, m⁴ and m⁵. */
public record VolumeMoments(double volume, Vec3 first, Tensor3 second) {
  /** Sums the tetrahedra from the origin to the triangles of a closed boundary. */
  static VolumeMoments of(List<Face> boundary) {
    double volume = 0;
    Vec3 first = Vec3.ZERO;
    Tensor3 second = Tensor3.ZERO;
    for (Face face : boundary) {
      Vec3 p = face.corner(0);
      for (int i = 2; i < face.size(); i++) {
        Vec3 q = face.corner(i - 1);
        Vec3 r = face.corner(i);
        double part = p.dot(q.minus(p).cross(r.minus(p))) / 6;
        Vec3 sum = p.plus(q).plus(r);
        Tensor3 squares =
            Tensor3.outer(p).plus(Tensor3.outer(q)).plus(Tensor3.outer(r)).plus(Tensor3.outer(sum));
        volume += part;
        first = first.plus(sum.times(part / 4));
        second = second.plus(squares.times(part / 20));
      }
    }
    return new VolumeMoments(volume, first, second);
  }

  /** What is left without a solid that lies wholly inside this one. */
  public VolumeMoments minus(VolumeMoments inner) {
    return new VolumeMoments(
        volume - inner.volume, first.minus(inner.first), second.plus(inner.second.times(-1)));
  }
}
