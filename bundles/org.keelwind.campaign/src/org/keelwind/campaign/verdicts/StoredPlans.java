package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.store.StoredRun;
import org.keelwind.model.Elements;

/**
 * Finds what to judge when no selection is given: each load case in full if all of that has run,
 * and else the reduced one if that has. Only cases that were ever run beyond the reduced preset are
 * expanded in full.
 */
record StoredPlans(AnalysisContext context, Store store) {
  List<DesignPlan> designs() {
    List<DesignPlan> reduced = Plan.of(context, Selection.of(Selection.Preset.REDUCED)).designs();
    Set<String> others = new HashSet<>(store.idsEverRun());
    others.removeIf(id -> id.contains("_break"));
    reduced.forEach(plan -> plan.runs().forEach(run -> others.remove(run.id())));
    List<String> prefixes =
        reduced.size() == 1
            ? List.of("")
            : reduced.stream().map(plan -> Elements.label(plan.design().unit()) + "_").toList();
    Set<Dlc> beyond = EnumSet.noneOf(Dlc.class);
    for (Dlc dlc : Dlc.values()) {
      for (String prefix : prefixes) {
        String head = prefix + dlc.label();
        if (others.stream().anyMatch(id -> id.startsWith(head))) {
          beyond.add(dlc);
        }
      }
    }
    if (beyond.isEmpty()) {
      return reduced;
    }
    List<DesignPlan> full =
        Plan.of(context, Selection.of(Selection.Preset.FULL, beyond.toArray(Dlc[]::new))).designs();
    return IntStream.range(0, full.size())
        .mapToObj(i -> merged(reduced.get(i), full.get(i), beyond))
        .toList();
  }

  private DesignPlan merged(DesignPlan reduced, DesignPlan full, Set<Dlc> beyond) {
    StoredResults results = StoredResults.of(context, full);
    List<LoadCase> cases =
        reduced.cases().stream()
            .map(
                one ->
                    beyond.contains(one.dlc())
                        ? better(one, full.loadCase(one.dlc()), results)
                        : one)
            .toList();
    return new DesignPlan(full.design(), cases, full.turns(), full.headings());
  }

  /**
   * Whole groups of an unfinished full case join the reduced one, so that no exceedance is lost.
   */
  private LoadCase better(LoadCase reduced, LoadCase full, StoredResults results) {
    Predicate<PlannedRun> isStored = run -> store.hasFile(results.keys().of(run));
    if (reduced.runs().isEmpty() || !reduced.runs().stream().allMatch(isStored)) {
      return full;
    }
    List<PlannedRun> stored = full.runs().stream().filter(isStored).toList();
    if (stored.size() == full.runs().size()
        || stored.stream()
            .anyMatch(run -> results.stateOf(run).state() == StoredRun.State.DIVERGED)) {
      return full;
    }
    if (full.dlc().isFatigue() || full.dlc() == Dlc.D1_1 || full.laterRuns() > 0) {
      return reduced; // their runs share out one whole, so they do not mix
    }
    Set<PlannedRun> found = new HashSet<>(stored);
    List<PlannedRun> runs = new ArrayList<>(reduced.runs());
    full.groups().values().stream()
        .filter(found::containsAll)
        .flatMap(List::stream)
        .forEach(run -> runs.add(apart(run)));
    return new LoadCase(
        reduced.dlc(),
        reduced.status(),
        reduced.reason(),
        reduced.loadFactor(),
        runs,
        reduced.criteria(),
        reduced.notes());
  }

  private static PlannedRun apart(PlannedRun run) {
    return new PlannedRun(
        run.id(),
        run.dlc(),
        run.group() + " in full",
        run.role(),
        run.scenario(),
        run.from(),
        run.to(),
        run.occurrence());
  }
}
