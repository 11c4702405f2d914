package org.keelwind.campaign.verdicts;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.keelwind.campaign.plan.Dlc;

/**
 * Something to measure in each run of the ultimate cases. Two gauges are the same only if they are
 * one object.
 *
 * @param label for tables and messages, such as "tension of 'line1'"
 * @param scope the cases that it is read in
 * @param measure the run's extreme; infinite in the harmless sense if the run has no say
 * @param channel whose peaks DLC 1.1 extrapolates; empty if it measures no single channel
 */
record Gauge(
    String label,
    String unit,
    Sense sense,
    Predicate<Dlc> scope,
    ToDoubleFunction<Sample> measure,
    String channel) {
  static final Predicate<Dlc> ULTIMATE = dlc -> !dlc.isFatigue();

  /** The cases that load the support structure and the station keeping. */
  static final Predicate<Dlc> SUPPORT =
      ULTIMATE.and(dlc -> dlc.scope() != Dlc.Scope.ROTOR_AND_NACELLE);

  static final Predicate<Dlc> ROTOR =
      ULTIMATE.and(dlc -> dlc.scope() != Dlc.Scope.SUPPORT_STRUCTURE);

  /** Undamaged, in weather of at most 50 years. */
  static final Predicate<Dlc> IN_SERVICE =
      SUPPORT.and(ROTOR).and(dlc -> dlc.integrity() == Dlc.Integrity.INTACT);

  /** Which way is worse. */
  enum Sense {
    HIGH,
    LOW,
    /** The lowest of any run, since a mean would hide one that reaches a floor. */
    LOWEST;

    double sign() {
      return this == HIGH ? 1 : -1;
    }
  }

  static Gauge high(String label, String unit, Predicate<Dlc> scope, String channel) {
    return new Gauge(label, unit, Sense.HIGH, scope, run -> run.high(channel), channel);
  }

  static Gauge low(String label, String unit, Predicate<Dlc> scope, String channel) {
    return new Gauge(label, unit, Sense.LOW, scope, run -> run.low(channel), channel);
  }

  static Gauge of(
      String label, String unit, Predicate<Dlc> scope, ToDoubleFunction<Sample> measure) {
    return new Gauge(label, unit, Sense.HIGH, scope, measure, "");
  }
}
