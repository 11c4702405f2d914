package org.keelwind.core.validation;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Scope;
import org.keelwind.model.Project;

/** Says that the offshore rules were left out, since their silence would look like a pass. */
public final class ScopeNotice implements Analysis {
  private static final Rule OFFSHORE =
      new Rule(
          "scope.offshore",
          "",
          "The offshore rules apply",
          "They apply unless the project holds a plug-in's data and no offshore part.");

  @Override
  public boolean concerns(Project project) {
    return !Scope.isOffshore(project);
  }

  @Override
  public List<Rule> rules() {
    return List.of(OFFSHORE);
  }

  @Override
  public Result run(AnalysisContext context) {
    Check.Builder check = OFFSHORE.on(context.project());
    if (!concerns(context.project())) {
      return Result.builder().check(check.pass("The project is an offshore design.")).build();
    }
    String reason =
        "IEC 61400-3-2 is not checked: the project has no layout at sea, floater, mooring, cable, design basis or load record.";
    return Result.builder().check(check.notApplicable(reason)).note(reason).build();
  }
}
