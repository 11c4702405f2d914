package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.model.WeldDetail;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.designs.Design;

/** The analysis on a real plan and store, filled with synthetic summaries. */
class LimitStatesTest {
  private final Design design = Design.example("volturnus");

  @TempDir Path folder;

  /** Stores every run of a selection with this offset. */
  private void store(Selection selection, double offset) {
    design.inRun(
        context -> {
          DesignPlan plan = Plan.of(context, selection).designs().get(0);
          RunKeys keys = StoredResults.of(context, plan).keys();
          byte[] summary =
              new Bench.Signals()
                  .set("PtfmOffset", offset)
                  .summary(plan.design(), List.of())
                  .toBytes();
          try {
            var store = new Store(folder);
            store.create();
            for (PlannedRun run : plan.runs()) {
              store.write(keys.of(run), List.of(run.id()), new Store.Entry("", summary, 1));
            }
          } catch (InputException e) {
            throw new IllegalStateException(e);
          }
          return plan;
        });
  }

  private Result result() {
    return design.run("limit-states", "store", folder.toString());
  }

  private static Check offset(Result result) {
    return result.checks().stream()
        .filter(one -> one.rule().id().equals("service.offset"))
        .findFirst()
        .orElseThrow();
  }

  private static Object state(Result result, Dlc dlc) {
    return result.tables().stream()
        .filter(one -> one.key().equals("loadCases"))
        .findFirst()
        .orElseThrow()
        .rows()
        .get(dlc.ordinal())
        .get(2);
  }

  @Test
  void checksFollowWhatIsStored() {
    store(
        Selection.of(
            Selection.Preset.REDUCED, Dlc.D1_1, Dlc.D1_3, Dlc.D1_4, Dlc.D1_5, Dlc.D1_6, Dlc.D6_1),
        10);
    Result some = result();
    Bench.expect(offset(some), Verdict.NOT_ASSESSED, "has not been made");
    assertEquals("partial", state(some, Dlc.D6_1));

    store(Selection.of(Selection.Preset.FULL, Dlc.D1_4), 20);
    store(
        new Selection(Selection.Preset.FULL, Set.of(Dlc.D6_1), List.of(), List.of(0.0), "m0,high"),
        45);
    design.turbine().getTower().setWeldClass(WeldDetail.G);
    design.override("mooring.dynamic.intact", 2);
    Result more = result();
    assertEquals("complete", state(more, Dlc.D1_4));
    assertEquals("partial", state(more, Dlc.D6_1));
    Bench.expect(offset(more), Verdict.FAIL, "45 m in DLC 6.1 (mean of 6 runs");

    design.mooring().getLines().forEach(line -> line.getSegments().get(0).setLength(851.0));
    Bench.expect(offset(result()), Verdict.NOT_ASSESSED, "stale");
  }
}
