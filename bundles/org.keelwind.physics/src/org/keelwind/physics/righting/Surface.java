package org.keelwind.physics.righting;

import java.util.List;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A level that keeps a volume below it as the body turns: the sea round a hull, or a tank's liquid.
 * It remembers the centre of its waterplane, about which a level turns to first order.
 */
final class Surface {
  /** A layer thinner than this, in m, is added as a prism, which errs with its square. */
  private static final double THIN = 5e-3;

  /** Or thinner than this share of the mean depth, if that is less. */
  private static final double THIN_SHARE = 1e-3;

  private static final double CLOSED = 1e-9;
  private static final int NEWTON_STEPS = 12;

  private final Solid solid;
  private final List<Flooded> less;
  private final double volume;
  private final double radius;
  private Vec3 pivot;

  Surface(Solid solid, List<Flooded> less, double volume) {
    this.solid = solid;
    this.less = less;
    this.volume = volume;
    this.radius = solid.radius();
    this.pivot = solid.centroid();
  }

  /** Newton's method with the waterplane area as slope, held in a bracket. */
  Integrals at(Rotation rotation) {
    double low = -radius;
    double high = radius;
    double level = rotation.apply(pivot).z();
    for (int step = 0; ; step++) {
      var sums = new Integrals();
      sums.add(solid.below(rotation, level), 1);
      for (Flooded lost : less) {
        sums.add(lost.space().below(rotation, level), -lost.permeability());
      }
      double missing = volume - sums.volume;
      boolean thin = Math.abs(missing) < Math.min(THIN * sums.area, THIN_SHARE * volume);
      if (thin || !(high - low > CLOSED)) {
        sums.level = level;
        if (thin) {
          sums.addLayer(missing);
          pivot = rotation.applyInverse(sums.flotation());
        }
        return sums;
      }
      if (missing < 0) {
        high = level;
      } else {
        low = level;
      }
      double next = level + missing / sums.area;
      level = step < NEWTON_STEPS && next > low && next < high ? next : (low + high) / 2;
    }
  }
}
