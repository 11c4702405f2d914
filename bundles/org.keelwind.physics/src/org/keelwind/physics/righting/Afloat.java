package org.keelwind.physics.righting;

import java.util.List;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** A body that is held at one rotation after another, free to heave, its liquids levelling. */
final class Afloat {
  /**
   * The moments of buoyancy less weight, in global axes and N·m.
   *
   * @param flotation the centre of the waterplane, from the body's origin
   * @param x rights a heel towards +x
   * @param y rights a heel towards +y
   * @param xx the rise of x for each radian of heel towards +x; xy and yy likewise
   */
  record Moments(Vec3 flotation, double x, double y, double xx, double xy, double yy) {
    double level() {
      return flotation.z();
    }
  }

  private final FloatingBody body;
  private final Surface[] surfaces;
  private final double[] specificWeights;

  Afloat(FloatingBody body) {
    this.body = body;
    surfaces = new Surface[1 + body.liquids().size()];
    specificWeights = new double[surfaces.length];
    surfaces[0] =
        new Surface(body.hull(), body.flooded(), body.totalWeight() / body.specificWeight());
    specificWeights[0] = body.specificWeight();
    for (int i = 1; i < surfaces.length; i++) {
      LiquidWeight liquid = body.liquids().get(i - 1);
      surfaces[i] = new Surface(liquid.tank(), List.of(), liquid.volume());
      specificWeights[i] = -liquid.specificWeight();
    }
  }

  Moments at(Rotation rotation) {
    Vec3 weight = rotation.apply(body.centre()).times(-body.weight());
    double x = weight.x();
    double y = weight.y();
    double z = weight.z();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    Vec3 flotation = Vec3.ZERO;
    for (int i = 0; i < surfaces.length; i++) {
      Integrals sums = surfaces[i].at(rotation);
      Waterplane plane = sums.waterplane();
      double specific = specificWeights[i];
      x += specific * sums.volumeX;
      y += specific * sums.volumeY;
      z += specific * sums.volumeZ;
      xx += specific * plane.xx();
      xy += specific * plane.xy();
      yy += specific * plane.yy();
      flotation = i == 0 ? plane.centroid() : flotation;
    }
    if (!Double.isFinite(x + y + z + xx + xy + yy)) {
      throw new NoSolutionException("The righting moment is not finite");
    }
    return new Moments(flotation, x, y, z + xx, xy, z + yy);
  }
}
