package org.keelwind.stability;

import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Layout;

/** The one place that says whether a design must have damage stability (15.5). */
final class DamageRequirement {
  /** The analysis that judges the waiver. */
  static final String COLLISION = "collision";

  private static final String WAIVER_RULE = "collision.waiver";

  private DamageRequirement() {}

  /**
   * Why the damage rules do not apply to a design; empty if they do. They apply unless the waiver
   * is granted to every unit of the design.
   */
  static Optional<String> waiver(UnitModel design, AnalysisContext context) {
    DesignBasis basis =
        design.unit().eContainer() instanceof Layout layout ? layout.getDesignBasis() : null;
    if (basis == null || basis.getDamageWaiver() == null) {
      return Optional.empty();
    }
    List<Location> units = design.units().stream().map(Location::of).toList();
    try {
      List<Check> granted =
          context.result(COLLISION).checks().stream()
              .filter(
                  check -> check.rule().id().equals(WAIVER_RULE) && check.verdict() == Verdict.PASS)
              .filter(check -> units.contains(check.location()))
              .toList();
      return granted.size() == units.size()
          ? Optional.of(granted.get(0).message())
          : Optional.empty();
    } catch (NotAssessedException noEvidence) {
      return Optional.empty();
    }
  }
}
