package org.keelwind.physics.coupling;

import org.keelwind.physics.rigid.BodyLoad;

/**
 * A load on the floater with states of its own: water, lines or wind on the hull. It is built for
 * one run and one time step.
 *
 * <p>A load is six numbers: force in N, then moment in N·m about the displaced origin.
 */
public interface HullLoad extends Instrumented {
  /** For a message, such as "the lines". */
  String name();

  /** Its average over time on a floater that is held still, to find the equilibrium from. */
  BodyLoad mean();

  /**
   * Forgets the past, puts its states at rest for this pose, and adds its average load there. It
   * may be called many times before the first step.
   */
  void settle(Motion motion, double[] load);

  /**
   * Moves its states on to the motion's time and adds its load then. It is called once at time 0,
   * after {@link #settle}, and then once a step.
   *
   * @throws DivergedException if a state is not finite
   */
  void advance(Motion motion, double[] load);

  /**
   * Adds the 6 × 6 mass, row by row, that opposes the rate of {@link Motion#velocity} at the last
   * motion. Its force is no part of the load.
   */
  default void addMass(double[] mass) {}
}
