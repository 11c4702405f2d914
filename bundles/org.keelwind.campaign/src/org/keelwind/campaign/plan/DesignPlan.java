package org.keelwind.campaign.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;

/**
 * The load cases of units that are alike.
 *
 * @param cases one for every {@link Dlc}, in its order
 * @param turns how many equal sectors symmetry gives. If more than 1, the ultimate cases cover one
 *     sector only, so a line, anchor or side of the tower must be judged by the worst of its
 *     images. The fatigue cases cover all headings.
 * @param headings a sentence with the reason for that
 */
public record DesignPlan(UnitModel design, List<LoadCase> cases, int turns, String headings) {
  /** Copies the list. */
  public DesignPlan {
    cases = List.copyOf(cases);
  }

  public LoadCase loadCase(Dlc dlc) {
    return cases.get(dlc.ordinal());
  }

  /** Of the first stage. */
  public List<PlannedRun> runs() {
    return cases.stream().flatMap(one -> one.runs().stream()).toList();
  }

  /** What it takes, with equal scenarios run once and the line breaks counted in. */
  public Effort effort() {
    Set<Scenario> distinct = new LinkedHashSet<>();
    runs().forEach(run -> distinct.add(run.scenario()));
    return new Effort(
        distinct.size() + cases.stream().mapToInt(LoadCase::laterRuns).sum(),
        distinct.stream().mapToDouble(Scenario::duration).sum()
            + cases.stream().mapToDouble(LoadCase::laterTime).sum());
  }
}
