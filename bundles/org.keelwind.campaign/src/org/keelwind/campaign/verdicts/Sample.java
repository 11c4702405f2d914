package org.keelwind.campaign.verdicts;

import java.util.Map;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.campaign.summary.Statistics;
import org.keelwind.physics.fatigue.CycleCount;

/** A run with its numbers. Asking for a channel that it lacks leaves the check not assessed. */
record Sample(PlannedRun run, RunSummary summary) {
  Statistics of(String channel) {
    return required(summary.channels(), channel);
  }

  boolean has(String channel) {
    return summary.channels().containsKey(channel);
  }

  double high(String channel) {
    return of(channel).high().value();
  }

  double low(String channel) {
    return of(channel).low().value();
  }

  /** The largest of either sign. */
  double size(String channel) {
    return Math.max(high(channel), -low(channel));
  }

  CycleCount cycles(String channel) {
    return required(summary.cycles(), channel).count();
  }

  RunSummary.Peaks peaks(String channel) {
    return required(summary.peaks(), channel);
  }

  private <T> T required(Map<String, T> all, String channel) {
    T found = all.get(channel);
    if (found == null) {
      throw new NotAssessedException("The run " + run.id() + " has no finite " + channel + ".");
    }
    return found;
  }

  boolean hasQuasiStaticLines() {
    return !run.scenario().fidelity().dynamicLines()
        || summary.notes().stream().anyMatch(note -> note.contains("quasi-static"));
  }
}
