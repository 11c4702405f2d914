package org.keelwind.physics.dynamics;

import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.Pose;

/**
 * The state at time 0. What is null starts at its equilibrium.
 *
 * @param azimuth of blade 1, in radians
 */
public record Release(
    @Nullable Pose pose, @Nullable Double rotorSpeed, @Nullable Double bladePitch, double azimuth) {
  public static final Release EQUILIBRIUM = new Release(null, null, null, 0);
}
