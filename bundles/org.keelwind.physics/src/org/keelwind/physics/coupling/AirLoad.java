package org.keelwind.physics.coupling;

/** The air on blades, nacelle and tower. It is built for one run and one time step. */
public interface AirLoad extends Instrumented {
  /** Of a blade's nodes, from the root along the pitch axis, rising, in m. */
  double[] spans();

  /** Of those nodes from the pitch axis, upwind at zero pitch, in m. */
  double[] prebends();

  /** Of the tower's nodes above the still water level as drawn, rising, in m. */
  double[] towerHeights();

  /** The wind at the hub that {@link #settle} takes, in m/s. */
  double meanWindSpeed();

  /**
   * Forgets the past and overwrites the forces with the steady ones in the mean wind. It may be
   * called many times before the first step.
   */
  void settle(TurbineMotion motion, AirForces forces);

  /**
   * Moves its states on to the motion's time and overwrites the forces. It is called once at time
   * 0, after {@link #settle}, and then once a step.
   */
  void advance(TurbineMotion motion, AirForces forces);
}
