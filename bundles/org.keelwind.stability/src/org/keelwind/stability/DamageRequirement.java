package org.keelwind.stability;

import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.UnitModel;

/** The one place that says whether a design must have damage stability (15.5). */
final class DamageRequirement {
  private DamageRequirement() {}

  /**
   * Why the damage rules do not apply to a design; empty if they do. Clause 15.5 lets an unmanned
   * unit waive them on evidence that the model does not hold, so they apply to every design.
   */
  static Optional<String> waiver(UnitModel design, AnalysisContext context) {
    return Optional.empty();
  }
}
