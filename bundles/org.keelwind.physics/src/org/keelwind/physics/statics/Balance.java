package org.keelwind.physics.statics;

import java.util.List;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;

/**
 * The loads at one pose, and their sum along the free coordinates.
 *
 * @param scale the sum of the loads' sizes, in N
 */
record Balance(
    Pose pose, List<LoadState> parts, double[] force, double[][] stiffness, double scale) {
  /** The share of the loads that may be left at rest. */
  private static final double TOLERANCE = 1e-9;

  /** A move, in m, too small to matter. It sets the tolerance where the loads vanish at rest. */
  private static final double NEGLIGIBLE_MOVE = 1e-10;

  /** A force, in N, too small to matter. */
  private static final double NEGLIGIBLE_FORCE = 1e-9;

  /** A stiffness that changes the force by fewer tolerances than this in a metre is neutral. */
  private static final double NEUTRAL = 10;

  double residual() {
    return Vectors.length(force);
  }

  /** The force, in N, under which the body is at rest. */
  double tolerance() {
    double stiffest = 0;
    for (int i = 0; i < force.length; i++) {
      stiffest = Math.max(stiffest, Math.abs(stiffness[i][i]));
    }
    return TOLERANCE * scale + NEGLIGIBLE_MOVE * stiffest + NEGLIGIBLE_FORCE;
  }

  /** The elimination that tells a stable or neutral pose from an unstable one. */
  Elimination stability() {
    return new Elimination(stiffness, NEUTRAL * tolerance());
  }

  /** The work that the loads would do over a step if they were linear. */
  double expectedWork(double[] step) {
    return Vectors.dot(step, Vectors.plus(force, -0.5, Vectors.times(stiffness, step)));
  }

  /** The work that the loads do on the way to another pose, by the trapezoidal rule. */
  double work(double[] step, Balance end) {
    return (Vectors.dot(force, step) + Vectors.dot(end.force, step)) / 2;
  }
}
