package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * The still water's pressure on a hull at any pose, without the hull's weight.
 *
 * @param specificWeight water density times gravity, in N/m³
 */
public record Buoyancy(Solid hull, double specificWeight) implements BodyLoad {
  @Override
  public LoadState at(Pose pose) {
    Immersion wet = hull.immersion(pose).shifted(pose.position().times(-1));
    Vec3 force = Vec3.Z.times(specificWeight * wet.volume());
    return LoadState.ofPointForce(wet.centre(), force).plus(rise(wet.waterplane()));
  }

  /** A point of the waterplane rises by heave + y × roll - x × pitch, and sheds that water. */
  private LoadState rise(Waterplane plane) {
    double[] rise = {0, 0, 1, plane.centroid().y(), -plane.centroid().x(), 0};
    double[] stiffness = tilt(plane, specificWeight);
    for (int i = 2; i < 5; i++) {
      for (int j = 2; j < 5; j++) {
        stiffness[i * Matrix6.SIZE + j] += specificWeight * plane.area() * rise[i] * rise[j];
      }
    }
    return new LoadState(Wrench.ZERO, Matrix6.ofRows(stiffness));
  }

  /** The stiffness of a waterplane that tilts about its centroid, row by row. */
  static double[] tilt(Waterplane plane, double specificWeight) {
    double[] stiffness = new double[Matrix6.SIZE * Matrix6.SIZE];
    stiffness[3 * Matrix6.SIZE + 3] = specificWeight * plane.yy();
    stiffness[3 * Matrix6.SIZE + 4] = -specificWeight * plane.xy();
    stiffness[4 * Matrix6.SIZE + 3] = -specificWeight * plane.xy();
    stiffness[4 * Matrix6.SIZE + 4] = specificWeight * plane.xx();
    return stiffness;
  }
}
