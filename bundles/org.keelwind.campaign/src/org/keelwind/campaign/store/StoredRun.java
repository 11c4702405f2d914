package org.keelwind.campaign.store;

import java.util.Optional;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;

/**
 * What the store has for a run, with the model as it is now.
 *
 * @param summary present only if it is current
 * @param reason a sentence on why it is not current; empty if it is
 * @param processorTime that it took, in s; 0 if it has not run
 */
public record StoredRun(
    PlannedRun run,
    State state,
    Optional<RunSummary> summary,
    String reason,
    double processorTime) {
  /** Whether there are numbers to judge. */
  public enum State {
    CURRENT,
    /** It was run on these inputs and gave no numbers; running it again would not help. */
    DIVERGED,
    /** It was run, but on other inputs or by another version, or its file is damaged or gone. */
    STALE,
    MISSING;

    public boolean needsRunning() {
      return this == STALE || this == MISSING;
    }
  }
}
