package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.plan.LineBreaks;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.LiveChecks;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.Project;
import org.keelwind.model.WeldDetail;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.designs.Design;

/** The analysis on a real plan and store, filled with synthetic summaries. */
class LimitStatesTest {
  private final Design design = Design.example("volturnus");

  @TempDir Path folder;

  private void inRun(Function<AnalysisContext, Object> work) {
    Analysis probe =
        new Analysis() {
          @Override
          public List<String> requires() {
            return Plan.REQUIRES;
          }

          @Override
          public Result run(AnalysisContext context) {
            work.apply(context);
            return Result.builder().build();
          }
        };
    List<Contribution<Analysis>> all = new ArrayList<>(PlugIns.installed().analyses());
    all.add(new Contribution<>("probe", "probe", "test", () -> probe));
    try (Run run =
        new Run(new PlugIns(all, List.of(), List.of()), design.project(), Progress.NONE)) {
      assertEquals(Optional.empty(), run.analyse("probe", Options.NONE).obstacle());
    }
  }

  /** Stores every run of a selection with this offset. */
  private void store(Selection selection, double offset) {
    store(selection, new Bench.Signals().set("PtfmOffset", offset));
  }

  /** With the line breaks that follow. */
  private void store(Selection selection, Bench.Signals signals) {
    inRun(
        context -> {
          DesignPlan plan = Plan.of(context, selection).designs().get(0);
          RunKeys keys = StoredResults.of(context, plan).keys();
          RunSummary found = signals.summary(plan.design(), List.of());
          byte[] summary = found.toBytes();
          List<PlannedRun> runs = new ArrayList<>(plan.runs());
          Map<String, IntactSummary> intact = new HashMap<>();
          runs.forEach(run -> intact.put(run.id(), found.intact().orElseThrow()));
          plan.cases().forEach(one -> runs.addAll(LineBreaks.after(one, intact)));
          try {
            var store = new Store(folder);
            store.create();
            for (PlannedRun run : runs) {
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
    return first(result, "service.offset");
  }

  private static Check first(Result result, String rule) {
    return result.checks().stream()
        .filter(one -> one.rule().id().equals(rule))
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

  private static Selection trial(Dlc dlc, String match) {
    return new Selection(Selection.Preset.FULL, Set.of(dlc), List.of(), List.of(0.0), match);
  }

  @Test
  void theLineBreaksOfATrialStillCount() {
    design.basis().setRedundancyClaimed(true);
    store(trial(Dlc.F2_1, "m0,high"), new Bench.Signals().set("L1S1Ten", 30e6));
    Bench.expect(first(result(), "ultimate.tension-transient"), Verdict.FAIL, "30 MN in DLC F2.1");
    store(Selection.of(Selection.Preset.REDUCED, Dlc.F1_1, Dlc.F2_1), 10);
    Bench.expect(first(result(), "ultimate.tension-transient"), Verdict.FAIL, "30 MN in DLC F2.1");
  }

  @Test
  void anExceedanceOfTheReducedRunsOutlivesAnUnfinishedCampaign() {
    store(Selection.of(Selection.Preset.REDUCED, Dlc.D6_1), 45);
    store(trial(Dlc.D6_1, "m30,low,clean"), 10);
    inRun(
        context -> {
          DesignPlan plan = Plan.of(context, trial(Dlc.D6_1, "m30,low,clean")).designs().get(0);
          String key = StoredResults.of(context, plan).keys().of(plan.runs().get(0));
          try {
            new Store(folder).write(key, List.of(), new Store.Entry("it capsized", new byte[1], 1));
          } catch (InputException e) {
            throw new IllegalStateException(e);
          }
          return key;
        });
    Result result = result();
    assertEquals("not assessed", state(result, Dlc.D6_1));
    Bench.expect(offset(result), Verdict.FAIL, "45 m in DLC 6.1");
  }

  @Test
  void aFilterLeavesTheDamageOfPartOfTheLifeNotAssessed() {
    store(Selection.of(Selection.Preset.REDUCED), 10);
    String at = folder.toString();
    Result whole = design.run("limit-states", "store", at, "preset", "reduced");
    assertEquals(Verdict.WARNING, first(whole, "fatigue.line").verdict());
    Result cut = design.run("limit-states", "store", at, "preset", "reduced", "wind", "5");
    Bench.expect(first(cut, "fatigue.line"), Verdict.NOT_ASSESSED, "only part of the design life");
    Bench.expect(
        first(cut, "ultimate.extrapolation"), Verdict.NOT_ASSESSED, "only part of the design life");
    assertEquals(Verdict.WARNING, first(cut, "ultimate.tension").verdict());
  }

  @Test
  void aRunThatAnEqualOneAnswersIsFound() {
    store(
        new Selection(Selection.Preset.FULL, Set.of(Dlc.D7_2), List.of(10.0), List.of(0.0), ""), 1);
    Result run =
        design.run(
            "campaign", "store", folder.toString(), "dlc", "8.3", "wind", "10", "heading", "0");
    assertEquals(0, run.value("made").orElseThrow().number());
    assertTrue(new Store(folder).idsEverRun().stream().anyMatch(id -> id.startsWith("8.3")));
  }

  private static List<Object> content(Result result) {
    List<Object> all = new ArrayList<>(List.of(result.tables(), result.charts(), result.notes()));
    for (Check one : result.checks()) {
      all.addAll(
          List.of(
              one.toString(),
              one.location(),
              one.demand(),
              one.capacity(),
              one.unit(),
              one.criteria()));
      one.inputs().forEach(input -> all.add(input.key() + input.number() + input.unit()));
    }
    return all;
  }

  private List<Path> files(String below) throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve(below))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void keptVerdictsAreTheSameAndFollowEveryChange() throws IOException {
    store(Selection.of(Selection.Preset.REDUCED), 10);
    List<Object> fresh = content(result());
    for (Path file : files("results")) { // unreadable as results, but for their stamps
      FileTime time = Files.getLastModifiedTime(file);
      Files.write(file, new byte[(int) Files.size(file)]);
      Files.setLastModifiedTime(file, time);
    }
    assertEquals(fresh, content(result()));
    Files.write(files("results").get(0), new byte[1]);
    Bench.expect(offset(result()), Verdict.NOT_ASSESSED, "stale");

    store(Selection.of(Selection.Preset.REDUCED), 30);
    Bench.expect(offset(result()), Verdict.WARNING, 30, 40);
    design.basis().setMaxOffset(25.0);
    Bench.expect(offset(result()), Verdict.FAIL, 30, 25);
    Files.write(files("verdicts").get(0), new byte[9]);
    design.basis().setMaxOffset(40.0);
    Bench.expect(offset(result()), Verdict.WARNING, 30, 40);
  }

  private Check afterAnEdit() {
    return offset(
        new LiveChecks(PlugIns.installed())
                .check(List.of(design.project()), "", Progress.NONE, (file, outcome) -> {})
                .values()
                .iterator()
                .next()
                .stream()
                .filter(outcome -> outcome.analysis().equals("limit-states"))
                .findFirst()
                .orElseThrow()
                .result());
  }

  @Test
  void theWorkbenchJudgesALargeStoreOnlyWhenAsked() throws InputException {
    for (Project part : ProjectFiles.withLinked(design.project())) {
      Resource file = part.eResource();
      file.setURI(URI.createFileURI(folder.resolve(file.getURI().lastSegment()).toString()));
    }
    folder = DataStamps.storeOf(design.project()).orElseThrow();
    store(Selection.of(Selection.Preset.REDUCED), 10);
    assertEquals(Verdict.WARNING, afterAnEdit().verdict());
    new Store(folder).adopt(IntStream.range(0, 1000).mapToObj(i -> "other" + i).toList());
    Bench.expect(afterAnEdit(), Verdict.NOT_ASSESSED, "not yet judged");
    result();
    Bench.expect(afterAnEdit(), Verdict.WARNING, 10, 40);
    design.basis().setMaxOffset(5.0);
    Bench.expect(afterAnEdit(), Verdict.NOT_ASSESSED, "not yet judged");
  }
}
