package org.keelwind.physics.statics;

import java.util.List;
import java.util.Set;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;

/**
 * A pose at which a body rests, stable or neutral in its free freedoms.
 *
 * @param load the sum of the loads there; what is left of it acts on the held freedoms
 * @param residualForce the size of the force left on the free shifts, in N
 * @param residualMoment the size of the moment left on the free turns, in N·m
 * @param steps how many steps the search took
 */
public record Equilibrium(
    Pose pose, LoadState load, double residualForce, double residualMoment, int steps) {
  /**
   * Follows the loads downhill from a start pose until they balance. A freedom with neither load
   * nor stiffness stays where it starts. A load's stiffness may be approximate or zero.
   *
   * @throws NoEquilibriumException if the body drifts away, sinks, capsizes or finds no rest
   * @throws NoSolutionException if a load cannot be found at the start
   */
  public static Equilibrium find(List<? extends BodyLoad> loads, Set<Freedom> free, Pose start) {
    return new Descent(new Loads(List.copyOf(loads), new Coordinates(free)), start).run();
  }
}
