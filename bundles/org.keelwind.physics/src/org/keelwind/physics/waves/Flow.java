package org.keelwind.physics.waves;

import java.util.Arrays;

/** The undisturbed water's steady motion. It has no state, so threads may share it. */
@FunctionalInterface
public interface Flow {
  Flow STILL = (z, velocity) -> Arrays.fill(velocity, 0, 3, 0);

  /**
   * Overwrites three numbers with the velocity in m/s, in global axes.
   *
   * @param z in m, up from the run's still water level; above it the surface's velocity holds
   */
  void velocityAt(double z, double[] velocity);
}
