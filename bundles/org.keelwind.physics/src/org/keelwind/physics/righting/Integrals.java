package org.keelwind.physics.righting;

import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.rigid.Vec3;

/** Sums over the volumes below one level and over their waterplanes, about the origin, in m. */
final class Integrals {
  /** A waterplane smaller than this, in m², is rounding noise. */
  private static final double NO_AREA = 1e-9;

  double level;
  double volume;
  double volumeX;
  double volumeY;
  double volumeZ;
  double area;
  private double areaX;
  private double areaY;
  private double areaXx;
  private double areaYy;
  private double areaXy;

  void add(Immersion part, double share) {
    double size = share * part.volume();
    volume += size;
    volumeX += size * part.centre().x();
    volumeY += size * part.centre().y();
    volumeZ += size * part.centre().z();
    Waterplane plane = part.waterplane();
    double x = plane.centroid().x();
    double y = plane.centroid().y();
    double surface = share * plane.area();
    area += surface;
    areaX += surface * x;
    areaY += surface * y;
    areaXx += share * plane.xx() + surface * x * x;
    areaYy += share * plane.yy() + surface * y * y;
    areaXy += share * plane.xy() + surface * x * y;
  }

  /** Raises the level by a prism of this volume. */
  void addLayer(double layer) {
    double thickness = layer / area;
    volume += layer;
    volumeX += thickness * areaX;
    volumeY += thickness * areaY;
    volumeZ += layer * (level + thickness / 2);
    level += thickness;
  }

  /** The waterplane's centroid. */
  Vec3 flotation() {
    return area > NO_AREA ? new Vec3(areaX / area, areaY / area, level) : new Vec3(0, 0, level);
  }

  Waterplane waterplane() {
    Vec3 at = flotation();
    return new Waterplane(
        area, at, areaXx - areaX * at.x(), areaYy - areaY * at.y(), areaXy - areaX * at.y());
  }
}
