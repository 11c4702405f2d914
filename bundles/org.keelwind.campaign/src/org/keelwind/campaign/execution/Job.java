package org.keelwind.campaign.execution;

import java.util.List;
import org.keelwind.campaign.plan.Effort;
import org.keelwind.campaign.plan.PlannedRun;

/**
 * One simulation to make.
 *
 * @param design its place among the farm's designs
 * @param runIds of all the runs that are equal to this one
 */
public record Job(String key, int design, PlannedRun run, List<String> runIds) {
  /** The jobs of one task of a cluster. */
  public record Batch(List<Job> jobs) {}

  /** An estimate, in s on one core. */
  double cost() {
    return new Effort(1, run.scenario().duration()).processorTime();
  }
}
