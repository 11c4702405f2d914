package org.keelwind.campaign.plan;

/**
 * The size of a job.
 *
 * @param simulatedTime in s, with the start transients
 */
public record Effort(int simulations, double simulatedTime) {
  /** Processor time for each simulated second. */
  private static final double COST = 3.9 / 3600;

  /** Processor time to set a run up, in s. */
  private static final double SET_UP = 0.02;

  public Effort plus(Effort other) {
    return new Effort(simulations + other.simulations, simulatedTime + other.simulatedTime);
  }

  /** An estimate, in s, on one core. */
  public double processorTime() {
    return COST * simulatedTime + SET_UP * simulations;
  }
}
