package org.keelwind.physics.statics;

import java.util.Locale;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.NoEquilibriumException.Reason;

/**
 * One search for equilibrium: a trust-region Newton method that judges a step by the work that the
 * loads do over it, so that it needs no energy and takes loads that have none.
 */
final class Descent {
  private static final int MOST_STEPS = 500;

  /** How often the loads' stiffness is put to the test, and when it is given up altogether. */
  private static final int STEPS_BETWEEN_PROBES = 8;

  private static final int STEPS_ON_GIVEN_STIFFNESS = 100;

  /** Further steps that may bring a trial back to the curved path that taut lines allow. */
  private static final int CORRECTIONS = 3;

  /** In m. */
  private static final double FIRST_REACH = 20;

  private static final double LEAST_REACH = 1e-9;
  private static final double FARTHEST_DRIFT = 50_000;
  private static final double DEEPEST = 11_000;

  /** Shares of the expected work at which a step is taken, and at which the reach grows. */
  private static final double POOR = 0.1;

  private static final double GOOD = 0.6;

  /** Tolerances that may be left where the loads' own noise stops all progress. */
  private static final double NOISY = 1000;

  /** A body stopped on its way down has sunk if this share of what is left pulls it further. */
  private static final double MOSTLY = 0.5;

  private final Loads loads;
  private final Coordinates coordinates;
  private final Steps steps;
  private final Pose start;
  private Balance now;
  private double reach = FIRST_REACH;
  private double leastResidual;

  /** Why a load last refused a trial pose, as the end of a sentence. */
  private String obstacle = "";

  Descent(Loads loads, Pose start) {
    this.loads = loads;
    this.coordinates = loads.coordinates();
    this.steps = new Steps(coordinates);
    this.start = start;
    this.now = loads.at(start);
    this.leastResidual = now.residual();
  }

  Equilibrium run() {
    for (int step = 0; step < MOST_STEPS && reach >= LEAST_REACH; step++) {
      boolean balanced = now.residual() <= now.tolerance();
      if (balanced || step % STEPS_BETWEEN_PROBES == 2) {
        verifyStiffness();
      }
      if (balanced && now.stability().isStable()) {
        return result(step);
      }
      if (step == STEPS_ON_GIVEN_STIFFNESS) {
        loads.differenceAll();
      }
      advance();
      requireAfloat();
      if (reach < LEAST_REACH && obstacle.isEmpty() && now.residual() <= NOISY * now.tolerance()) {
        return result(step);
      }
    }
    throw failure();
  }

  /** A rough search on the loads' own stiffness, until a force in N is left or steps run out. */
  Pose approach(double allowed) {
    for (int step = 0; step < STEPS_ON_GIVEN_STIFFNESS && reach >= LEAST_REACH; step++) {
      if (now.residual() <= allowed && now.stability().isStable()) {
        return now.pose();
      }
      advance();
      requireAfloat();
    }
    throw failure();
  }

  private NoEquilibriumException failure() {
    boolean lowered = now.pose().position().z() < start.position().z() - FIRST_REACH;
    double downwards = -total().wrench().force().z();
    if (!obstacle.isEmpty() && lowered && downwards > MOSTLY * now.residual()) {
      return new NoEquilibriumException(Reason.SINKS, "The body sinks" + obstacle);
    }
    return new NoEquilibriumException(
        Reason.NOT_FOUND,
        String.format(
            Locale.ROOT,
            "No stable equilibrium found; %.3g N and %.3g N·m are left at a heave of %.1f m%s",
            residualForce(),
            residualMoment(),
            now.pose().position().z(),
            obstacle));
  }

  private void verifyStiffness() {
    try {
      now = loads.verified(now);
    } catch (NoSolutionException e) {
      obstacle = ". " + e.getMessage();
    }
  }

  private void advance() {
    double[] step = steps.downhill(now, reach);
    double length = Vectors.length(step);
    try {
      obstacle = "";
      double gain = attempt(step);
      if (gain > GOOD) {
        reach = Math.max(reach, 2 * length);
      } else if (gain <= POOR) {
        reach = length / 4;
      }
    } catch (NoSolutionException e) {
      obstacle = ". " + e.getMessage();
      reach = length / 4;
    }
  }

  /** Takes the step if it gains enough, and returns the work done over the work expected. */
  private double attempt(double[] step) {
    double expected = now.expectedWork(step);
    boolean stable = now.stability().isStable();
    double[] way = step;
    Balance trial = loads.at(coordinates.moved(now.pose(), step));
    for (int correction = 0; ; correction++) {
      double gain = expected > 0 ? now.work(way, trial) / expected : 0;
      if (stable && gain <= POOR && trial.residual() < leastResidual / 2) {
        gain = GOOD;
      }
      if (gain > POOR) {
        now = trial;
        leastResidual = Math.min(leastResidual, trial.residual());
        return gain;
      }
      if (correction == CORRECTIONS) {
        return 0;
      }
      double[] back = steps.newton(trial, Math.max(LEAST_REACH, Vectors.length(step) / 2));
      way = Vectors.plus(way, 1, back);
      trial = loads.at(coordinates.moved(trial.pose(), back));
    }
  }

  private void requireAfloat() {
    Vec3 moved = now.pose().position().minus(start.position());
    if (moved.z() < -DEEPEST) {
      throw new NoEquilibriumException(Reason.SINKS, "The body sinks");
    }
    if (now.pose().rotation().tilt() > Math.PI / 2 && start.rotation().tilt() < Math.PI / 2) {
      throw new NoEquilibriumException(Reason.CAPSIZES, "The body capsizes");
    }
    if (moved.length() > FARTHEST_DRIFT) {
      throw new NoEquilibriumException(Reason.DRIFTS_AWAY, "The body drifts away");
    }
  }

  private double residualForce() {
    double square = 0;
    for (int i = 0; i < coordinates.size(); i++) {
      square += coordinates.isTurn(i) ? 0 : now.force()[i] * now.force()[i];
    }
    return Math.sqrt(square);
  }

  private double residualMoment() {
    double square = 0;
    for (int i = 0; i < coordinates.size(); i++) {
      square += coordinates.isTurn(i) ? now.force()[i] * now.force()[i] : 0;
    }
    return Math.sqrt(square) * Coordinates.ARM;
  }

  private LoadState total() {
    return now.parts().stream().reduce(LoadState.ZERO, LoadState::plus);
  }

  private Equilibrium result(int step) {
    return new Equilibrium(now.pose(), total(), residualForce(), residualMoment(), step);
  }
}
