package org.keelwind.small;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.small.model.SmallTurbine;

/** Assesses each small turbine of a project, so that what one lacks does not silence another. */
public abstract class SmallAnalysis implements Analysis {
  @Override
  public final boolean concerns(Project project) {
    return !Inputs.extensions(project, SmallTurbine.class).isEmpty();
  }

  @Override
  public final Result run(AnalysisContext context) throws InputException {
    List<SmallTurbine> turbines = Inputs.extensions(context.project(), SmallTurbine.class);
    if (turbines.isEmpty()) {
      throw new NotAssessedException(context.project(), "has no small turbine");
    }
    Result.Builder result = Result.builder();
    for (SmallTurbine turbine : turbines) {
      var sheet = new Sheet(result, turbines.size() > 1 ? Elements.label(turbine) : "");
      try {
        assess(context, turbine, sheet);
      } catch (NotAssessedException e) {
        rules().stream()
            .filter(rule -> !sheet.has(rule))
            .forEach(rule -> sheet.check(rule.on(turbine).notAssessed(Sheet.reason(e))));
        sheet.note(Sheet.reason(e));
      }
    }
    return result.build();
  }

  protected abstract void assess(AnalysisContext context, SmallTurbine turbine, Sheet sheet)
      throws InputException;
}
