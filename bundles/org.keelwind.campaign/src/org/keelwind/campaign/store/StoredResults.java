package org.keelwind.campaign.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.plan.LineBreaks;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.StoredRun.State;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.engine.Lazy;

/**
 * The stored results of one design. It keeps no summary in memory: each question reads the disk.
 * Any thread may ask. An analysis that lets the user name the store declares {@link Store#OPTION}.
 */
public final class StoredResults {
  private final Optional<Store> store;
  private final RunKeys keys;
  private final Lazy<Set<String>> everRun;

  private StoredResults(Optional<Store> store, RunKeys keys) {
    this.store = store;
    this.keys = keys;
    everRun = new Lazy<>(() -> store.map(Store::idsEverRun).orElse(Set.of()));
  }

  /** Whether any campaign has run for the project. It needs no plan, and costs next to nothing. */
  public static boolean exist(AnalysisContext context) {
    return Store.find(context).filter(Store::exists).isPresent();
  }

  public static StoredResults of(AnalysisContext context, DesignPlan plan) {
    return new StoredResults(Store.find(context), new RunKeys(context, plan.design()));
  }

  public RunKeys keys() {
    return keys;
  }

  /** For a run of either stage. */
  public StoredRun get(PlannedRun run) {
    return look(run, true);
  }

  /** As {@link #get}, but quicker, and never with the summary. */
  public StoredRun stateOf(PlannedRun run) {
    return look(run, false);
  }

  private StoredRun look(PlannedRun run, boolean whole) {
    Optional<Store.Entry> entry = store.flatMap(one -> one.read(keys.of(run)));
    if (entry.isEmpty()) {
      return everRun.get().contains(run.id())
          ? without(run, State.STALE, "has no result for the present inputs", 0)
          : without(run, State.MISSING, "has not been made", 0);
    }
    double time = entry.get().processorTime();
    if (!entry.get().failure().isEmpty()) {
      return without(run, State.DIVERGED, "stopped: " + entry.get().failure(), time);
    }
    try {
      Optional<RunSummary> summary =
          whole ? Optional.of(RunSummary.fromBytes(entry.get().summary())) : Optional.empty();
      return new StoredRun(run, State.CURRENT, summary, "", time);
    } catch (IOException e) {
      throw new IllegalStateException("the summary of " + run.id() + " does not read back", e);
    }
  }

  private static StoredRun without(PlannedRun run, State state, String why, double time) {
    String reason = "The run " + run.id() + " " + why + (why.endsWith(".") ? "" : ".");
    return new StoredRun(run, state, Optional.empty(), reason, time);
  }

  /**
   * The second stage of a load case: its line breaks, or none if it has no second stage.
   *
   * @throws NotAssessedException with the reason, unless every intact run is current
   */
  public List<PlannedRun> laterRuns(LoadCase intact) {
    if (intact.laterRuns() == 0) {
      return List.of();
    }
    Map<String, IntactSummary> summaries = new HashMap<>();
    for (PlannedRun run : intact.runs()) {
      StoredRun stored = get(run);
      stored
          .summary()
          .orElseThrow(
              () ->
                  new NotAssessedException(
                      "The line breaks follow from the intact runs. " + stored.reason()))
          .intact()
          .ifPresent(summary -> summaries.put(run.id(), summary));
    }
    return LineBreaks.after(intact, summaries);
  }

  /**
   * The runs that a load case is judged by: its own, or the line breaks that follow from them.
   *
   * @throws NotAssessedException as {@link #laterRuns}
   */
  public List<PlannedRun> judgedRuns(LoadCase loadCase) {
    return loadCase.laterRuns() == 0 ? loadCase.runs() : laterRuns(loadCase);
  }
}
