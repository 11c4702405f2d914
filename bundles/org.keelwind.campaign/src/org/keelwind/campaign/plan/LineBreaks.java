package org.keelwind.campaign.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;

/**
 * The second stage of DLC F1.1 and F2.1 (7.4.10): the intact runs with the highest tension and the
 * largest offset again, with a line breaking at three instants of each.
 */
public final class LineBreaks {
  /** In the id of a break, it follows the id of the intact run. */
  public static final String MARK = "_break";

  static final int MOST = 6;

  /**
   * An intact run goes on this long after its evaluated time, in s, so that a break has time to act
   * in the very same wind and sea.
   */
  static final double AFTERMATH = 600;

  private LineBreaks() {}

  /**
   * The runs to judge, each a group of its own. Breaks that are the same are given once.
   *
   * @param summaries by the id of the run
   * @throws NotAssessedException unless every intact run has a finite summary
   */
  public static List<PlannedRun> after(LoadCase intact, Map<String, IntactSummary> summaries) {
    if (intact.laterRuns() == 0) {
      return List.of();
    }
    Function<PlannedRun, IntactSummary> summary =
        run -> {
          IntactSummary found = summaries.get(run.id());
          if (found == null || !Double.isFinite(found.tension() + found.offset())) {
            throw new NotAssessedException(
                "The line breaks need the result of the intact run " + run.id() + ".");
          }
          return found;
        };
    intact.runs().forEach(summary::apply);
    PlannedRun tautest =
        Collections.max(
            intact.runs(), Comparator.comparingDouble(run -> summary.apply(run).tension()));
    PlannedRun furthest =
        Collections.max(
            intact.runs(), Comparator.comparingDouble(run -> summary.apply(run).offset()));
    return of(tautest, summary.apply(tautest), furthest, summary.apply(furthest));
  }

  /** Those that follow from one intact run, if it leads in both tension and offset. */
  public static List<PlannedRun> after(PlannedRun intact, IntactSummary summary) {
    return of(intact, summary, intact, summary);
  }

  private static List<PlannedRun> of(
      PlannedRun tautest, IntactSummary ofTautest, PlannedRun furthest, IntactSummary ofFurthest) {
    Map<Scenario, PlannedRun> runs = new LinkedHashMap<>();
    Stream.concat(
            breaks(tautest, "tension", ofTautest.atTension()),
            breaks(furthest, "offset", ofFurthest.atOffset()))
        .forEach(run -> runs.putIfAbsent(run.scenario(), run));
    return List.copyOf(runs.values());
  }

  private static Stream<PlannedRun> breaks(
      PlannedRun intact, String why, IntactSummary.Instants at) {
    return Stream.of(
        broken(intact, why + "-peak", at.line(), at.peak()),
        broken(intact, why + "-half", at.line(), at.half()),
        broken(intact, why + "-previous", at.line(), at.previous()));
  }

  private static PlannedRun broken(PlannedRun intact, String when, int line, double time) {
    String id = intact.id() + MARK + line + "_" + when;
    Scenario scenario = intact.scenario().withEvents(List.of(new Event.LineBreak(time, line)));
    return new PlannedRun(
        id,
        intact.dlc(),
        id,
        PlannedRun.Role.JUDGED,
        scenario,
        intact.from(),
        scenario.duration(),
        PlannedRun.Occurrence.NONE);
  }
}
