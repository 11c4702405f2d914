package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * The weight of liquid whose surface stays level in its tank, with the stiffness that this costs.
 *
 * @param volume in m³
 * @param specificWeight the liquid's density times gravity, in N/m³
 */
public record LiquidWeight(Solid tank, double volume, double specificWeight) implements BodyLoad {
  @Override
  public LoadState at(Pose pose) {
    Immersion liquid = tank.holding(pose.rotation(), volume);
    Matrix6 freeSurface = Matrix6.ofRows(Buoyancy.tilt(liquid.waterplane(), -specificWeight));
    return LoadState.ofPointForce(liquid.centre(), Vec3.Z.times(-specificWeight * volume))
        .plus(new LoadState(Wrench.ZERO, freeSurface));
  }
}
