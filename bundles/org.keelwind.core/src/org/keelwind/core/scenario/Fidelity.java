package org.keelwind.core.scenario;

import org.keelwind.core.design.UnitModel;

/**
 * What a run models, and how finely.
 *
 * @param step in s
 * @param flexible tower, shaft and blades
 * @param dynamicLines lumped masses, or else quasi-static lines
 * @param secondOrder wave drift and sum-frequency loads
 * @param potentialFlow the floater's coefficients if it has any, or else strip theory alone
 */
public record Fidelity(
    double step,
    boolean flexible,
    boolean dynamicLines,
    boolean secondOrder,
    boolean potentialFlow) {
  public static final Fidelity FULL = new Fidelity(0.05, true, true, true, true);

  /** Tendons ring at about 1 Hz with little damping, which takes some 40 steps a period. */
  private static final Fidelity ON_TENDONS = new Fidelity(0.025, true, true, true, true);

  /** All that is modelled, at the step that a unit needs. */
  public static Fidelity fullFor(UnitModel unit) {
    return unit.hasTendons() ? ON_TENDONS : FULL;
  }
}
