package org.keelwind.campaign.verdicts;

import java.util.List;
import java.util.Map;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.store.StoredRun;
import org.keelwind.campaign.summary.RunSummary;

/** A plan with its stored results, and the groups that are stored beside it. */
record StoredSource(
    DesignPlan plan, StoredResults results, Map<Dlc, List<List<PlannedRun>>> further)
    implements RunSource {
  @Override
  public RunSummary summary(PlannedRun run) {
    StoredRun stored = results.get(run);
    String stale = stored.state() == StoredRun.State.STALE ? " What is stored is stale." : "";
    return stored.summary().orElseThrow(() -> new NotAssessedException(stored.reason() + stale));
  }

  @Override
  public List<List<PlannedRun>> furtherGroups(LoadCase loadCase) {
    return further.getOrDefault(loadCase.dlc(), List.of());
  }
}
