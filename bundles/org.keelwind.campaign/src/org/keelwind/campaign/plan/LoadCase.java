package org.keelwind.campaign.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelwind.api.Criterion;

/**
 * One DLC as planned for one design.
 *
 * @param reason a sentence on why it is not complete; empty if it is
 * @param loadFactor γf, as the project has it
 * @param runs those of a group follow each other
 * @param criteria the figures that shaped the runs, for checks to cite
 * @param notes what the runs assume or leave out
 */
public record LoadCase(
    Dlc dlc,
    Status status,
    String reason,
    Criterion loadFactor,
    List<PlannedRun> runs,
    List<Criterion> criteria,
    List<String> notes) {
  /** How far a case is planned. Only the first two have runs, and only the first can pass. */
  public enum Status {
    COMPLETE,
    /** Thinned by the reduced preset, or cut by a filter. */
    PARTIAL,
    NOT_APPLICABLE,
    LACKS_INPUT,
    NOT_SELECTED
  }

  /** Copies the lists. */
  public LoadCase {
    runs = List.copyOf(runs);
    criteria = List.copyOf(criteria);
    notes = List.copyOf(notes);
  }

  /** Whether a filter has taken runs from a sum over the design life. */
  public boolean lacksPartOfTheLife() {
    return reason.equals(Planner.PART_OF_LIFE);
  }

  /** The runs by group, in order. */
  public Map<String, List<PlannedRun>> groups() {
    return runs.stream()
        .collect(Collectors.groupingBy(PlannedRun::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** The most runs that {@link LineBreaks} will add. */
  public int laterRuns() {
    return dlc.integrity() == Dlc.Integrity.LINE_BREAKING && !runs.isEmpty() ? LineBreaks.MOST : 0;
  }

  /** The simulated time of those runs, in s. */
  public double laterTime() {
    return runs.isEmpty() ? 0 : laterRuns() * runs.get(0).scenario().duration();
  }
}
