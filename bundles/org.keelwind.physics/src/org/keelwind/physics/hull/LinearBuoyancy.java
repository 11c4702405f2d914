package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * Buoyancy of a hull known only by its displacement and hydrostatic matrix. It holds for small
 * heave and tilt, at any drift and yaw.
 *
 * <p>The lesser of the roll and pitch terms acts as the buoyant force at a metacentre, so that it
 * follows the sine of the tilt as the weight does. The rest is a spring on the heights of the
 * origin and of the ends of the body's x and y axes, which drift and yaw leave alone.
 */
public final class LinearBuoyancy implements BodyLoad {
  private static final int HEAVE = 2;
  private static final int TERMS = 3;

  private final BodyLoad atMetacentre;
  private final double[][] spring = new double[TERMS][TERMS];

  /**
   * From the hull at rest.
   *
   * @param volume displaced, in m³
   * @param centreX of buoyancy, in m
   * @param centreY of buoyancy, in m
   * @param hst about the origin and without weight, as a WAMIT .hst file has it at a unit length of
   *     1 m: stiffness over specific weight. Its yaw column is not read: the centre gives that.
   * @param specificWeight water density times gravity, in N/m³
   */
  public LinearBuoyancy(
      double volume, double centreX, double centreY, Matrix6 hst, double specificWeight) {
    if (!(volume > 0 && Double.isFinite(volume))) {
      throw new IllegalArgumentException("Expected a displaced volume above 0, found " + volume);
    }
    double lesser = Math.min(hst.get(3, 3), hst.get(4, 4));
    atMetacentre =
        BodyLoad.pointForce(
            new Vec3(centreX, centreY, lesser / volume), Vec3.Z.times(specificWeight * volume));
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; j < TERMS; j++) {
        spring[i][j] =
            specificWeight * (hst.get(HEAVE + i, HEAVE + j) - (i == j && i > 0 ? lesser : 0));
      }
    }
  }

  @Override
  public LoadState at(Pose pose) {
    Vec3 rollArm = pose.rotation().yAxis();
    Vec3 pitchArm = pose.rotation().xAxis().times(-1);
    double[] rise = {pose.position().z(), rollArm.z(), pitchArm.z()};
    double[][] slope = {{0, 0, 1, 0, 0, 0}, riseByTurn(rollArm), riseByTurn(pitchArm)};
    double[] push = new double[TERMS];
    double[] stiffness = new double[Matrix6.SIZE * Matrix6.SIZE];
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; j < TERMS; j++) {
        push[i] -= spring[i][j] * rise[j];
        for (int k = 0; k < stiffness.length; k++) {
          stiffness[k] += slope[i][k / Matrix6.SIZE] * spring[i][j] * slope[j][k % Matrix6.SIZE];
        }
      }
    }
    // The pushes on the two arms are couples: the origin takes their opposites.
    Wrench atOrigin = new Wrench(Vec3.Z.times(push[0] - push[1] - push[2]), Vec3.ZERO);
    return atMetacentre
        .at(pose)
        .plus(LoadState.ofPointForce(rollArm, Vec3.Z.times(push[1])))
        .plus(LoadState.ofPointForce(pitchArm, Vec3.Z.times(push[2])))
        .plus(new LoadState(atOrigin, Matrix6.ofRows(stiffness)));
  }

  private static double[] riseByTurn(Vec3 arm) {
    return new double[] {0, 0, 0, arm.y(), -arm.x(), 0};
  }
}
