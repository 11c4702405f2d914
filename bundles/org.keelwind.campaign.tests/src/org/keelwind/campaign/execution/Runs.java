package org.keelwind.campaign.execution;

import java.util.List;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.scenario.WindCase;

/** Runs of a few seconds. */
final class Runs {
  private Runs() {}

  static Scenario weather(Operation.State state) {
    return Scenario.calm(3)
        .with(new WindCase.Modelled(14, 0.3, 0.14, 0, 2))
        .with(
            new SeaCase(
                List.of(new SeaCase.Waves(4, 9, 0, 0.5, 0)),
                "",
                new SeaCase.Current(0.5, 0, 0.1, 0),
                1))
        .with(new Operation(state, 0.1, 0));
  }

  static PlannedRun of(String id, Scenario scenario) {
    return new PlannedRun(
        id,
        Dlc.D1_6,
        id,
        PlannedRun.Role.JUDGED,
        scenario,
        0,
        scenario.duration(),
        PlannedRun.Occurrence.NONE);
  }
}
