package org.keelwind.campaign.execution;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.model.file.InputException;

/** {@code campaign prune}: removes the results that neither preset has a use for. */
public final class CampaignPrune implements Analysis {
  private static final Option<String> FORCE =
      Option.choice(
          "force", List.of("no", "yes"), "Prune even while a DLC lacks input. Default: no.");

  @Override
  public List<Option<?>> options() {
    return List.of(Store.OPTION, FORCE);
  }

  @Override
  public List<String> requires() {
    return Plan.REQUIRES;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Set<String> wanted = new HashSet<>();
    for (Selection.Preset preset : Selection.Preset.values()) {
      for (DesignPlan design : Planning.plan(context, Selection.of(preset)).designs()) {
        StoredResults results = StoredResults.of(context, design);
        for (LoadCase one : design.cases()) {
          requirePlanned(context, one);
          one.runs().forEach(run -> wanted.add(results.keys().of(run)));
          Census.laterRuns(results, one).forEach(run -> wanted.add(results.keys().of(run)));
        }
      }
    }
    Store.Pruned pruned = Store.of(context).keepOnly(wanted);
    return Result.builder()
        .value("removed", pruned.results(), "")
        .value("freed", pruned.bytes(), "B")
        .build();
  }

  /** A slip in the model must not cost days of results. */
  private static void requirePlanned(AnalysisContext context, LoadCase one) {
    if (one.status() == LoadCase.Status.LACKS_INPUT
        && context.option(FORCE).filter("yes"::equals).isEmpty()) {
      throw new NotAssessedException(
          "Nothing is pruned without '--force yes', since DLC %s cannot be planned and would lose its results: %s"
              .formatted(one.dlc().label(), one.reason()));
    }
  }
}
