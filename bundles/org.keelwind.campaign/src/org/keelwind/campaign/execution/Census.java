package org.keelwind.campaign.execution;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Effort;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.store.StoredRun;
import org.keelwind.campaign.store.StoredRun.State;
import org.keelwind.model.Elements;

/** Counts a plan's runs by what the store has for them. */
final class Census {
  private final Table.Builder cases =
      Table.builder("progress", "Runs by design load case")
          .column("unit", "")
          .column("DLC", "")
          .column("current", "")
          .column("diverged", "")
          .column("stale", "")
          .column("missing", "")
          .column("simulated time", "s")
          .column("processor time", "s");
  private final Table.Builder diverged =
      Table.builder("diverged", "Runs that gave no numbers")
          .column("run", "")
          .column("processor time", "s")
          .column("reason", "");
  private final Map<State, Integer> totals = new EnumMap<>(State.class);
  private final Set<String> counted = new HashSet<>();
  private final Result.Builder result = Result.builder();
  private Effort left = new Effort(0, 0);
  private double spent;

  private Census() {}

  static Result.Builder of(AnalysisContext context, Plan plan) {
    var census = new Census();
    for (DesignPlan design : plan.designs()) {
      StoredResults results = StoredResults.of(context, design);
      for (LoadCase one : design.cases()) {
        if (one.status() == LoadCase.Status.LACKS_INPUT) {
          census.result.note("DLC " + one.dlc().label() + " cannot be run: " + one.reason());
        } else if (!one.runs().isEmpty()) {
          census.count(context, Elements.label(design.design().unit()), one, results);
        }
      }
    }
    return census.result().note("The store is " + Store.of(context).folder() + ".");
  }

  /** The line breaks of a load case, as far as they are known. */
  static List<PlannedRun> laterRuns(StoredResults results, LoadCase one) {
    try {
      return results.laterRuns(one);
    } catch (NotAssessedException e) {
      return List.of();
    }
  }

  private void count(AnalysisContext context, String unit, LoadCase one, StoredResults results) {
    List<PlannedRun> runs = new ArrayList<>(one.runs());
    Map<State, Integer> states = new EnumMap<>(State.class);
    try {
      runs.addAll(results.laterRuns(one));
    } catch (NotAssessedException e) {
      states.put(State.MISSING, one.laterRuns());
      left = left.plus(new Effort(one.laterRuns(), one.laterTime()));
      result.note("DLC " + one.dlc().label() + ": " + e.getMessage());
    }
    double simulated = 0;
    double processor = 0;
    for (PlannedRun run : runs) {
      context.progress(0);
      StoredRun stored = results.stateOf(run);
      states.merge(stored.state(), 1, Integer::sum);
      simulated += stored.state() == State.CURRENT ? run.scenario().duration() : 0;
      processor += stored.processorTime();
      if (stored.state() == State.DIVERGED) {
        String reason = stored.reason().replace("The run " + run.id() + " stopped", "It stopped");
        diverged.row(run.id(), stored.processorTime(), reason);
      }
      if (counted.add(results.keys().of(run))) {
        spent += stored.processorTime();
        if (stored.state().needsRunning()) {
          left = left.plus(new Effort(1, run.scenario().duration()));
        }
      }
    }
    states.forEach((state, count) -> totals.merge(state, count, Integer::sum));
    cases.row(
        unit,
        one.dlc().label(),
        states.getOrDefault(State.CURRENT, 0),
        states.getOrDefault(State.DIVERGED, 0),
        states.getOrDefault(State.STALE, 0),
        states.getOrDefault(State.MISSING, 0),
        simulated,
        processor);
  }

  private Result.Builder result() {
    result
        .value("runs", totals.values().stream().mapToInt(Integer::intValue).sum(), "")
        .value("current", totals.getOrDefault(State.CURRENT, 0), "")
        .value("diverged", totals.getOrDefault(State.DIVERGED, 0), "")
        .value("stale", totals.getOrDefault(State.STALE, 0), "")
        .value("missing", totals.getOrDefault(State.MISSING, 0), "")
        .value("processorTimeSpent", spent, "s")
        .value("processorTimeLeft", left.processorTime(), "s")
        .table(cases.build());
    if (totals.containsKey(State.DIVERGED)) {
      result
          .table(diverged.build())
          .note(
              "A run that gave no numbers leaves its DLC not assessed. 'keelwind campaign series' shows what led to it.");
    }
    return result;
  }
}
