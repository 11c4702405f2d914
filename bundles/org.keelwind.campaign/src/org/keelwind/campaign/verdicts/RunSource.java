package org.keelwind.campaign.verdicts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.plan.LineBreaks;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;

/** Where the results of one design's runs come from. */
public interface RunSource {
  /**
   * The numbers of a run.
   *
   * @throws NotAssessedException with a sentence on why there are none
   */
  RunSummary summary(PlannedRun run);

  /**
   * The runs that a load case is judged by: its own, or the line breaks that follow from them.
   *
   * @throws NotAssessedException unless every intact run that decides the breaks has its numbers
   */
  default List<PlannedRun> judgedRuns(LoadCase loadCase) {
    if (loadCase.laterRuns() == 0) {
      return loadCase.runs();
    }
    Map<String, IntactSummary> intact = new HashMap<>();
    for (PlannedRun run : loadCase.runs()) {
      summary(run).intact().ifPresent(found -> intact.put(run.id(), found));
    }
    return LineBreaks.after(loadCase, intact);
  }

  /** Whole groups that have run beside those of the case. They can exceed, but fill no gap. */
  default List<List<PlannedRun>> furtherGroups(LoadCase loadCase) {
    return List.of();
  }
}
