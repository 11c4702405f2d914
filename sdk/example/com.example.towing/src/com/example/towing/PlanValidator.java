package com.example.towing;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.Unit;

/** A validator: an analysis that only gives checks. */
public final class PlanValidator implements Analysis {
  private static final Rule PLANNED =
      new Rule(
          "com.example.towing.plan",
          "Example company rules, 7.1",
          "Every unit has a tow plan",
          "The unit's extensions hold a tow plan.");

  @Override
  public List<Rule> rules() {
    return List.of(PLANNED);
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    List<Unit> units = TowPlan.units(context.project());
    if (units.isEmpty()) {
      result.check(PLANNED.on(context.project()).notApplicable("There is no unit to tow."));
    }
    for (Unit unit : units) {
      result.check(
          TowPlan.of(unit).isPresent()
              ? PLANNED.on(unit).pass("The unit has a tow plan.")
              : PLANNED.on(unit).warn("The unit has no tow plan."));
    }
    return result.build();
  }
}
