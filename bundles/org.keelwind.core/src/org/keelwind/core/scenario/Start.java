package org.keelwind.core.scenario;

import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.Pose;

/** The state at time 0. What is null starts at its equilibrium. */
public record Start(@Nullable Pose pose, @Nullable Spin rotor) {
  public static final Start EQUILIBRIUM = new Start(null, null);

  /** The rotor's speed in rad/s and its blades' pitch in radians. */
  public record Spin(double speed, double pitch) {}
}
