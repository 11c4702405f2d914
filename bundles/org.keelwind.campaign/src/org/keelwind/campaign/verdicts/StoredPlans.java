package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LineBreaks;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.store.StoredRun;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.model.Elements;

/**
 * Finds what to judge when no selection is given: each load case in full if all of that has run,
 * and else the reduced one if that has. Until the full one is finished, every whole group that is
 * stored counts too, so that no exceedance is lost.
 */
final class StoredPlans {
  private final AnalysisContext context;
  private final Store store;

  /** The ids of the runs ever made, but for line breaks. */
  private final Set<String> made = new HashSet<>();

  /** Those of the intact runs that were repeated with a break. */
  private final Set<String> broken = new HashSet<>();

  StoredPlans(AnalysisContext context, Store store, Set<String> idsEverRun) {
    this.context = context;
    this.store = store;
    for (String id : idsEverRun) {
      int mark = id.lastIndexOf(LineBreaks.MARK);
      if (mark > 0 && id.substring(mark).matches(LineBreaks.MARK + "\\d+_[a-z-]+")) {
        broken.add(id.substring(0, mark));
      } else {
        made.add(id);
      }
    }
  }

  List<StoredSource> designs() {
    List<DesignPlan> reduced = Plan.of(context, Selection.of(Selection.Preset.REDUCED)).designs();
    Set<Dlc> beyond = beyond(reduced);
    List<DesignPlan> full =
        beyond.isEmpty()
            ? reduced
            : Plan.of(context, Selection.of(Selection.Preset.FULL, beyond.toArray(Dlc[]::new)))
                .designs();
    return IntStream.range(0, full.size())
        .mapToObj(i -> merged(reduced.get(i), full.get(i), beyond))
        .toList();
  }

  /** The cases that were ever run beyond the reduced preset. No others are expanded in full. */
  private Set<Dlc> beyond(List<DesignPlan> reduced) {
    Set<String> others = new HashSet<>(made);
    reduced.forEach(plan -> plan.runs().forEach(run -> others.remove(run.id())));
    Set<Dlc> beyond = EnumSet.noneOf(Dlc.class);
    for (DesignPlan plan : reduced) {
      String prefix = reduced.size() == 1 ? "" : Elements.label(plan.design().unit()) + "_";
      for (Dlc dlc : Dlc.values()) {
        String head = prefix + dlc.label();
        if (others.stream().anyMatch(id -> id.startsWith(head))) {
          beyond.add(dlc);
        }
      }
    }
    return beyond;
  }

  private StoredSource merged(DesignPlan reduced, DesignPlan full, Set<Dlc> beyond) {
    StoredResults results = StoredResults.of(context, full);
    List<LoadCase> cases = new ArrayList<>();
    Map<Dlc, List<List<PlannedRun>>> further = new EnumMap<>(Dlc.class);
    for (LoadCase thin : reduced.cases()) {
      Dlc dlc = thin.dlc();
      LoadCase whole = beyond.contains(dlc) ? full.loadCase(dlc) : thin;
      Set<PlannedRun> stored = stored(whole, results);
      Set<PlannedRun> storedThin = whole == thin ? stored : stored(thin, results);
      boolean finished = whole != thin && stored.size() == whole.runs().size();
      boolean inFull =
          finished || !isAll(storedThin, thin) || whole != thin && hasDiverged(stored, results);
      cases.add(inFull ? whole : thin);
      if (!finished && !dlc.sharesOutTheLife()) {
        List<List<PlannedRun>> groups = new ArrayList<>(groups(thin, storedThin, results));
        groups.addAll(whole == thin ? List.of() : groups(whole, stored, results));
        further.put(dlc, groups);
      }
    }
    var plan = new DesignPlan(full.design(), cases, full.turns(), full.headings());
    return new StoredSource(plan, results, further);
  }

  private static boolean isAll(Set<PlannedRun> stored, LoadCase loadCase) {
    return !stored.isEmpty() && stored.size() == loadCase.runs().size();
  }

  private static boolean hasDiverged(Set<PlannedRun> runs, StoredResults results) {
    return runs.stream().anyMatch(run -> results.stateOf(run).state() == StoredRun.State.DIVERGED);
  }

  private Set<PlannedRun> stored(LoadCase loadCase, StoredResults results) {
    context.progress(0);
    return new HashSet<>(loadCase.runs().stream().filter(run -> isStored(run, results)).toList());
  }

  private boolean isStored(PlannedRun run, StoredResults results) {
    return store.hasFile(results.keys().of(run));
  }

  /** Those of a case that have all their runs, or else the line breaks that have run. */
  private List<List<PlannedRun>> groups(
      LoadCase loadCase, Set<PlannedRun> stored, StoredResults results) {
    if (loadCase.laterRuns() == 0) {
      return loadCase.groups().values().stream().filter(stored::containsAll).toList();
    }
    return loadCase.runs().stream()
        .filter(run -> broken.contains(run.id()))
        .flatMap(
            run ->
                results.get(run).summary().flatMap(RunSummary::intact).stream()
                    .flatMap(intact -> LineBreaks.after(run, intact).stream()))
        .filter(run -> isStored(run, results))
        .map(List::of)
        .toList();
  }
}
