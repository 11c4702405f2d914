package org.keelwind.campaign.verdicts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.LiveChecks;

/** The verdicts on the campaign's stored results. It simulates nothing. */
public final class LimitStates implements Analysis {
  static final String ADVICE =
      "'keelwind campaign run' makes the results that are missing or stale, and '--preset reduced' gives a first look.";

  /** The most runs of a store that the workbench judges unasked. */
  private static final int MOST_AFTER_AN_EDIT = 1000;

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
    if (!StoredResults.exist(context)) {
      return unjudged(context, "No load case has been simulated.", ADVICE);
    }
    if (Selection.OPTIONS.stream().anyMatch(one -> !context.values(one).isEmpty())) {
      return judged(
          context,
          Plan.of(context, Selection.of(context)).designs().stream()
              .map(plan -> new StoredSource(plan, StoredResults.of(context, plan), Map.of()))
              .toList());
    }
    Store store = Store.of(context);
    Set<String> ids = store.idsEverRun();
    boolean large = ids.size() > MOST_AFTER_AN_EDIT;
    Supplier<Result> judge = () -> judged(context, new StoredPlans(context, store, ids).designs());
    if (!LiveChecks.includes(context)) {
      var kept = new KeptVerdicts(context, store);
      return kept.find().orElseGet(() -> kept.make(judge, large));
    }
    if (!large) {
      return judge.get();
    }
    return new KeptVerdicts(context, store)
        .find()
        .orElseGet(
            () ->
                unjudged(
                    context,
                    "The stored results are not yet judged for the design as it is now.",
                    ("The store has %s runs, too many to judge after each edit: run 'Limit states from the campaign', or 'keelwind check'.")
                        .formatted(ids.size())));
  }

  private static Result judged(AnalysisContext context, List<StoredSource> designs) {
    Result.Builder result = Result.builder();
    designs.forEach(one -> Verdicts.addTo(result, context, one.plan(), one));
    return result.build();
  }

  private Result unjudged(AnalysisContext context, String reason, String advice) {
    Result.Builder result = Result.builder();
    for (Rule rule : rules()) {
      result.check(
          rule.on(Farm.of(context).layout())
              .notAssessed(reason + (rule.equals(Verdicts.RESULTS) ? " " + advice : "")));
    }
    return result.build();
  }
}
