package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.testing.designs.Design;

/** Short ways to plans and to the parts of their runs. */
final class Plans {
  private Plans() {}

  static Plan of(Design design, Selection selection) {
    List<Plan> made = new ArrayList<>();
    Analysis probe =
        new Analysis() {
          @Override
          public List<String> requires() {
            return Plan.REQUIRES;
          }

          @Override
          public Result run(AnalysisContext context) {
            made.add(Plan.of(context, selection));
            return Result.builder().build();
          }
        };
    List<Contribution<Analysis>> analyses = new ArrayList<>(PlugIns.installed().analyses());
    analyses.add(new Contribution<>("probe", "probe", "test", () -> probe));
    try (Run run =
        new Run(new PlugIns(analyses, List.of(), List.of()), design.project(), Progress.NONE)) {
      run.analyse("probe", Options.NONE)
          .obstacle()
          .ifPresent(
              obstacle -> {
                throw new AssertionError(obstacle);
              });
    }
    return made.get(0);
  }

  static DesignPlan full(Design design, Dlc... dlcs) {
    return of(design, Selection.of(Selection.Preset.FULL, dlcs)).designs().get(0);
  }

  static LoadCase only(Design design, Dlc dlc) {
    return full(design, dlc).loadCase(dlc);
  }

  static WindCase.Modelled wind(PlannedRun run) {
    WindCase wind = run.scenario().wind();
    return wind instanceof WindCase.Gusting gust ? gust.base() : (WindCase.Modelled) wind;
  }

  static SeaCase.Waves waves(PlannedRun run) {
    return run.scenario().sea().systems().get(0);
  }

  /** The values that occur, to three decimals and rising. */
  static List<Double> values(List<PlannedRun> runs, ToDoubleFunction<PlannedRun> value) {
    return runs.stream()
        .mapToDouble(value)
        .map(one -> Math.round(1000 * one) / 1000.0)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  static List<Double> headings(List<PlannedRun> runs) {
    return values(runs, run -> Math.toDegrees(wind(run).heading()));
  }

  static List<Double> yawErrors(List<PlannedRun> runs) {
    return values(runs, run -> Math.toDegrees(run.scenario().operation().yawError()));
  }
}
