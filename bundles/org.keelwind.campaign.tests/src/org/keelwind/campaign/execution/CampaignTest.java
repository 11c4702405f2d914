package org.keelwind.campaign.execution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.plan.LineBreaks;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Records;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.store.SealedFiles;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.Start;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.testing.designs.Design;

class CampaignTest {
  private final Design design = Design.example("volturnus");

  @TempDir Path folder;

  private Store store() {
    return new Store(folder.resolve("store"));
  }

  private Result run(String analysis, String dlc, String... more) {
    String[] common = {"preset", "reduced", "dlc", dlc, "store", store().folder().toString()};
    return design.run(analysis, Stream.of(common, more).flatMap(Stream::of).toArray(String[]::new));
  }

  private static List<Integer> counts(Result result, String... keys) {
    return Stream.of(keys).map(key -> (int) result.value(key).orElseThrow().numbers()[0]).toList();
  }

  @Test
  void aRunIsMadeOnceAndAgainOnlyAfterAnEditThatTouchesIt() {
    design.override("campaign.settling-time", 2);
    assertEquals(List.of(2), counts(run("campaign-status", "2.5"), "missing"));
    assertFalse(Files.exists(store().folder()));
    assertEquals(List.of(2, 2), counts(run("campaign", "2.5"), "made", "current"));
    design.turbine().getTower().setYieldStrength(2e8);
    assertEquals(List.of(0, 2), counts(run("campaign", "2.5"), "made", "current"));

    Path series = folder.resolve("series.csv");
    Result again =
        run("campaign-series", "2.5", "run", "2.5_v25_dip_h0_s1", "file", series.toString());
    assertEquals(List.of(1), counts(again, "sameAsStored"));
    assertTrue(series.toFile().length() > 10_000);

    design.site().setWaterDensity(1026.0);
    assertEquals(List.of(0, 2), counts(run("campaign-status", "2.5"), "current", "stale"));
    Path kept = folder.resolve("kept");
    assertEquals(
        List.of(1), counts(run("campaign", "2.5", "wind", "25", "series", "" + kept), "made"));
    assertTrue(kept.toFile().list()[0].matches("2\\.5_v25_dip_h0_s1\\.\\w{8}\\.outb"));
    Result pruned = design.run("campaign-prune", "store", store().folder().toString());
    assertEquals(List.of(2), counts(pruned, "removed"));
    assertEquals(List.of(1), counts(run("campaign-status", "2.5"), "current"));
  }

  @Test
  void aDivergedRunIsStoredAndTheNextGoesOn() throws InputException {
    Scenario capsized = Scenario.calm(2).with(new Start(Pose.of(0, 0, 0, 0, 2.5, 0), null));
    List<Job> jobs = List.of(job("capsized", capsized), job("sound", Scenario.calm(2)));
    task(jobs);
    assertTrue(store().read(jobs.get(0).key()).orElseThrow().failure().startsWith("at "));
    assertEquals("", store().read(jobs.get(1).key()).orElseThrow().failure());
  }

  /** The result does not depend on the value, which is why its key stays. */
  @Test
  void aRunThatLackedAnInputIsTriedAgain() throws InputException {
    design.override("campaign.settling-time", 2);
    store().create();
    for (PlannedRun run : planned(Dlc.D2_5).runs()) {
      store().write(keys().of(run), List.of(), new Store.Entry("Out of range.", new byte[0], 0));
    }
    assertEquals(List.of(2), counts(run("campaign-status", "2.5"), "diverged"));
    assertEquals(List.of(1, 1), counts(run("campaign", "2.5", "wind", "25"), "made", "current"));
  }

  @Test
  void aTaskRefusesAModelThatWasEditedMeanwhile() {
    List<Job> jobs = List.of(job("sound", Scenario.calm(2)));
    design.site().setWaterDensity(1030.0);
    assertThrows(UsageException.class, () -> task(jobs));
    assertFalse(store().exists());
  }

  private Job job(String id, Scenario scenario) {
    PlannedRun run = Runs.of(id, scenario);
    return new Job(keys().of(run), 0, run, List.of(id));
  }

  private RunKeys keys() {
    return design.inRun(context -> new RunKeys(context, Farm.chosen(context)));
  }

  private void task(List<Job> jobs) throws InputException {
    Path batch = folder.resolve("batch");
    SealedFiles.write(batch, Records.toBytes(new Job.Batch(jobs)));
    design.run("campaign-task", "batch", batch.toString(), "store", "" + store().folder());
  }

  @Test
  void aCancelLeavesNoThreadAndNoPartOfARun() {
    var options =
        new Options(Map.of("dlc", List.of("2.6"), "store", List.of("" + store().folder())));
    Progress untilItRuns = (name, done) -> !name.startsWith("Campaign") || done == 0;
    try (Run run = new Run(PlugIns.installed(), design.project(), untilItRuns)) {
      assertThrows(CancellationException.class, () -> run.analyse("campaign", options));
    }
    assertFalse(store().exists());
    assertTrue(
        Thread.getAllStackTraces().values().stream()
            .flatMap(Stream::of)
            .noneMatch(frame -> frame.getClassName().equals(Solver.class.getName())));
  }

  /** All results but that of one break are synthetic, to spare their hours. */
  @Test
  void theLineBreaksFollowTheIntactRuns() throws InputException {
    design.basis().setRedundancyClaimed(true);
    design.override("campaign.settling-time", 2);
    LoadCase intact = planned(Dlc.F1_1);
    int searches = intact.runs().size();
    assertEquals(List.of(searches + 6), counts(run("campaign-status", "F1.1"), "missing"));
    var at = new IntactSummary.Instants(1, 590, 580, 570);
    var found = new IntactSummary(1e6, at, 10, at);
    var summary =
        new RunSummary(
            600, Map.of(), Map.of(), Map.of(), Optional.of(found), List.of(), Optional.empty());
    Map<String, IntactSummary> summaries = new HashMap<>();
    intact.runs().forEach(run -> summaries.put(run.id(), found));
    List<PlannedRun> known = new ArrayList<>(intact.runs());
    known.addAll(LineBreaks.after(intact, summaries).subList(1, 3));
    store().create();
    for (PlannedRun run : known) {
      store().write(keys().of(run), List.of(), new Store.Entry("", summary.toBytes(), 0));
    }
    Result result = run("campaign", "F1.1");
    assertEquals(List.of(1, searches + 3, 0), counts(result, "made", "runs", "missing"));
  }

  private LoadCase planned(Dlc dlc) {
    List<LoadCase> made = new ArrayList<>();
    Analysis probe =
        new Analysis() {
          @Override
          public List<String> requires() {
            return Plan.REQUIRES;
          }

          @Override
          public Result run(AnalysisContext context) {
            Plan plan = Plan.of(context, Selection.of(Selection.Preset.REDUCED, dlc));
            made.add(plan.designs().get(0).loadCase(dlc));
            return Result.builder().build();
          }
        };
    List<Contribution<Analysis>> analyses = new ArrayList<>(PlugIns.installed().analyses());
    analyses.add(new Contribution<>("probe", "probe", "test", () -> probe));
    try (Run run =
        new Run(new PlugIns(analyses, List.of(), List.of()), design.project(), Progress.NONE)) {
      run.analyse("probe", Options.NONE);
    }
    return made.get(0);
  }
}
