package org.keelwind.ui.results.analysis;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.Project;

/** A company's long analysis with a rule: the first unit may not stand east of the origin. */
public final class Paint implements Analysis {
  static final Rule RULE = new Rule("acme.paint", "", "The unit is within reach", "x ≤ 0.");
  static volatile boolean wanted;

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public boolean concerns(Project project) {
    return wanted;
  }

  @Override
  public List<Rule> rules() {
    return List.of(RULE);
  }

  @Override
  public Result run(AnalysisContext context) {
    var unit = context.project().getLayout().getUnits().get(0);
    return Result.builder()
        .check(unit.getX() > 0 ? RULE.on(unit).fail("Too far.") : RULE.on(unit).pass("Near."))
        .build();
  }
}
