package org.keelwind.campaign.summary;

import java.util.List;

/**
 * One channel over the evaluated time. Forces and moments are in N and N m; other channels keep
 * their units.
 */
public record Statistics(String unit, double mean, double deviation, Extreme low, Extreme high) {
  /**
   * The lowest or the highest sample.
   *
   * @param concurrent the channels of its {@link Names#sectionOf section} at that time; empty if it
   *     belongs to none
   */
  public record Extreme(double value, double time, List<Double> concurrent) {
    /** Copies the list. */
    public Extreme {
      concurrent = List.copyOf(concurrent);
    }
  }
}
