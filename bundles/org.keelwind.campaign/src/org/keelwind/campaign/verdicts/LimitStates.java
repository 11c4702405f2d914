package org.keelwind.campaign.verdicts;

import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.store.StoredRun;
import org.keelwind.core.design.Farm;

/** The verdicts on the campaign's stored results. It simulates nothing. */
public final class LimitStates implements Analysis {
  static final String ADVICE =
      "'keelwind campaign run' makes the results that are missing or stale, and '--preset reduced' gives a first look.";

  @Override
  public List<Rule> rules() {
    return Verdicts.RULES;
  }

  @Override
  public List<Criterion> criteria() {
    return LimitCriteria.ALL;
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Selection.OPTIONS.stream(), Stream.of(Store.OPTION)).toList();
  }

  @Override
  public List<String> requires() {
    return Verdicts.REQUIRES;
  }

  @Override
  public Result run(AnalysisContext context) {
    Farm farm = Farm.of(context);
    Result.Builder result = Result.builder();
    if (!StoredResults.exist(context)) {
      for (Rule rule : rules()) {
        result.check(
            rule.on(farm.layout())
                .notAssessed(
                    "No load case has been simulated."
                        + (rule.equals(Verdicts.RESULTS) ? " " + ADVICE : "")));
      }
      return result.build();
    }
    boolean chosen = Selection.OPTIONS.stream().anyMatch(one -> !context.values(one).isEmpty());
    List<DesignPlan> plans =
        chosen
            ? Plan.of(context, Selection.of(context)).designs()
            : new StoredPlans(context, Store.of(context)).designs();
    for (DesignPlan plan : plans) {
      Verdicts.addTo(result, context, plan, source(StoredResults.of(context, plan)));
    }
    return result.build();
  }

  private static RunSource source(StoredResults results) {
    return run -> {
      StoredRun stored = results.get(run);
      String stale = stored.state() == StoredRun.State.STALE ? " What is stored is stale." : "";
      return stored.summary().orElseThrow(() -> new NotAssessedException(stored.reason() + stale));
    };
  }
}
