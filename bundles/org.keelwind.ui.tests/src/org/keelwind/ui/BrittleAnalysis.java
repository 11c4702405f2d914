package org.keelwind.ui;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;

/** A plug-in that throws on a project with a certain name, and is silent on all others. */
public final class BrittleAnalysis implements Analysis {
  static final String TRIGGER = "break the plug-in";
  private static final Rule RULE =
      new Rule("brittle.holds", "", "It holds", "It is not asked to break.");

  @Override
  public List<Rule> rules() {
    return List.of(RULE);
  }

  @Override
  public Result run(AnalysisContext context) {
    if (TRIGGER.equals(context.project().getName())) {
      throw new IllegalStateException("asked to");
    }
    return Result.builder().check(RULE.on(context.project()).pass("It holds.")).build();
  }
}
