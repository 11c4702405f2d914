package org.keelwind.campaign.plan;

import org.keelwind.api.Criterion;

/** The kind of design situation, which sets the load factor and the column of Table 3. */
public enum Safety {
  NORMAL(PlanCriteria.NORMAL),
  /** Normal, with a lower factor on an extrapolated load. */
  EXTRAPOLATED(PlanCriteria.EXTRAPOLATED),
  /** Normal, with working stresses of its own. */
  TRANSPORT(PlanCriteria.NORMAL),
  ABNORMAL(PlanCriteria.ABNORMAL),
  ROBUSTNESS(PlanCriteria.ROBUSTNESS),
  FATIGUE(PlanCriteria.FATIGUE);

  private final Criterion factor;

  Safety(Criterion factor) {
    this.factor = factor;
  }

  /** Before any override: {@link LoadCase#loadFactor} is the project's. */
  Criterion factor() {
    return factor;
  }
}
