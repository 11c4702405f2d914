package org.keelwind.campaign.plan;

import org.keelwind.core.scenario.Scenario;

/**
 * One simulation. Runs of one design with equal scenarios give equal numbers, and need run only
 * once.
 *
 * @param id unique in the plan and fit for a file name; it names the conditions, so it stays while
 *     they do
 * @param group the id of the runs that together make one characteristic value, or one fatigue bin
 * @param from the start of the time to evaluate, in s; what comes before is the start transient
 * @param to its end, in s
 */
public record PlannedRun(
    String id,
    Dlc dlc,
    String group,
    Role role,
    Scenario scenario,
    double from,
    double to,
    Occurrence occurrence) {
  /** What a run is for. */
  public enum Role {
    JUDGED,
    /** It only shows where to break a line; see {@link LineBreaks}. */
    INTACT_SEARCH
  }

  /**
   * How much of the life a run stands for; all 0 in an ultimate case other than DLC 1.1. The life's
   * damage is the larger of two sums over all fatigue runs, of damage times repeats, one for each
   * availability (7.6.3).
   *
   * @param probability its share of the design life at full availability; 0 for an event
   * @param repeats how often its evaluated time comes in the design life, at full availability
   * @param repeatsAtLowAvailability likewise
   */
  public record Occurrence(double probability, double repeats, double repeatsAtLowAvailability) {
    public static final Occurrence NONE = new Occurrence(0, 0, 0);
  }
}
