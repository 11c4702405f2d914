package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.scenario.Scenario;

/** Reads the runs of one design, and keeps what each load case lacks and assumes. */
final class Coverage {
  private static final int MOST_NOTES = 20;

  private final DesignPlan plan;
  private final RunSource source;
  private final Map<Dlc, State> states = new EnumMap<>(Dlc.class);

  /** How far one load case has numbers. */
  static final class State {
    private final Set<String> notes = new LinkedHashSet<>();
    private int planned;
    private int read;
    private String gap = "";

    /** A sentence on the first thing that is missing; empty if nothing is. */
    String gap() {
      int lacking = planned - read;
      return lacking < 2
          ? gap
          : "%s Of its %s runs, %s have no result.".formatted(gap, planned, lacking);
    }

    int planned() {
      return planned;
    }

    int read() {
      return read;
    }

    Set<String> notes() {
      return notes;
    }

    private void miss(String reason) {
      gap = gap.isEmpty() ? reason : gap;
    }
  }

  Coverage(DesignPlan plan, RunSource source) {
    this.plan = plan;
    this.source = source;
  }

  DesignPlan plan() {
    return plan;
  }

  State of(Dlc dlc) {
    return states.computeIfAbsent(dlc, absent -> new State());
  }

  /** Those of a scope that apply to the design. */
  List<LoadCase> cases(Predicate<Dlc> scope) {
    return plan.cases().stream()
        .filter(one -> scope.test(one.dlc()) && one.status() != LoadCase.Status.NOT_APPLICABLE)
        .toList();
  }

  /** Hands over each group of a case that has all its runs. Call it once for a case. */
  void read(LoadCase loadCase, Consumer<List<Sample>> group) {
    State state = of(loadCase.dlc());
    if (loadCase.runs().isEmpty()) {
      state.miss(loadCase.reason().isEmpty() ? "It has no runs." : loadCase.reason());
      return;
    }
    if (loadCase.lacksPartOfTheLife()) {
      state.miss(loadCase.reason());
    }
    Map<String, List<PlannedRun>> groups = new LinkedHashMap<>();
    try {
      source.judgedRuns(loadCase).stream()
          .filter(run -> run.role() == PlannedRun.Role.JUDGED)
          .forEach(run -> groups.computeIfAbsent(run.group(), id -> new ArrayList<>()).add(run));
    } catch (NotAssessedException e) {
      state.miss(Assessment.reason(e));
    }
    if (groups.isEmpty()) {
      state.miss("It has no run to judge.");
    }
    for (List<PlannedRun> runs : withFurther(groups.values(), loadCase)) {
      List<Sample> samples = runs.stream().flatMap(run -> take(run, state).stream()).toList();
      if (samples.size() == runs.size()) {
        group.accept(samples);
      }
    }
  }

  private List<List<PlannedRun>> withFurther(Collection<List<PlannedRun>> own, LoadCase loadCase) {
    List<List<PlannedRun>> all = new ArrayList<>(own);
    List<List<PlannedRun>> further = source.furtherGroups(loadCase);
    if (!further.isEmpty()) {
      Set<List<Scenario>> seen = new HashSet<>(own.stream().map(Coverage::scenarios).toList());
      further.stream().filter(runs -> seen.add(scenarios(runs))).forEach(all::add);
    }
    return all;
  }

  private static List<Scenario> scenarios(List<PlannedRun> runs) {
    return runs.stream().map(PlannedRun::scenario).toList();
  }

  private Optional<Sample> take(PlannedRun run, State state) {
    state.planned++;
    try {
      Sample sample = sample(run);
      state.read++;
      if (state.notes.size() < MOST_NOTES) {
        state.notes.addAll(sample.summary().notes());
      }
      return Optional.of(sample);
    } catch (NotAssessedException e) {
      state.miss(Assessment.reason(e));
      return Optional.empty();
    }
  }

  Sample sample(PlannedRun run) {
    RunSummary summary = source.summary(run);
    if (summary.isDiverged()) {
      throw new NotAssessedException(
          "The run %s stopped: %s.".formatted(run.id(), summary.failure().orElseThrow()));
    }
    return new Sample(run, summary);
  }
}
