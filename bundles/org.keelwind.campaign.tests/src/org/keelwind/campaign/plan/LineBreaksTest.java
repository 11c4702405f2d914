package org.keelwind.campaign.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.testing.designs.Design;

class LineBreaksTest {
  private static LoadCase intact() {
    Design design = Design.example("oc4");
    design.basis().setRedundancyClaimed(true);
    return Plans.of(design, Selection.of(Selection.Preset.REDUCED, Dlc.F2_1))
        .designs()
        .get(0)
        .loadCase(Dlc.F2_1);
  }

  private static IntactSummary summary(double tension, double offset, int line) {
    var instants = new IntactSummary.Instants(line, 500, 497, 488);
    return new IntactSummary(tension, instants, offset, instants);
  }

  @Test
  void theTautestAndTheFurthestRunAreBrokenAtThreeInstantsEach() {
    LoadCase intact = intact();
    PlannedRun first = intact.runs().get(0);
    PlannedRun second = intact.runs().get(1);
    assertEquals(PlannedRun.Role.INTACT_SEARCH, first.role());
    List<PlannedRun> runs =
        LineBreaks.after(
            intact, Map.of(first.id(), summary(1, 9, 3), second.id(), summary(2, 8, 1)));
    assertEquals(
        Stream.of(second, first)
            .flatMap(
                run ->
                    DoubleStream.of(500, 497, 488)
                        .mapToObj(
                            time ->
                                run.scenario()
                                    .withEvents(
                                        List.of(new Event.LineBreak(time, run == first ? 3 : 1)))))
            .toList(),
        runs.stream().map(PlannedRun::scenario).toList());
    assertEquals(intact.laterRuns(), runs.stream().map(PlannedRun::group).distinct().count());
    assertTrue(runs.get(0).to() >= first.to() + 600);
    assertEquals(
        3,
        LineBreaks.after(
                intact, Map.of(first.id(), summary(3, 9, 3), second.id(), summary(2, 8, 1)))
            .size());
  }

  @Test
  void aMissingOrBrokenIntactRunGivesNoBreaks() {
    LoadCase intact = intact();
    Map<String, IntactSummary> summaries =
        new HashMap<>(Map.of(intact.runs().get(0).id(), summary(1, 1, 1)));
    assertThrows(NotAssessedException.class, () -> LineBreaks.after(intact, summaries));
    summaries.put(intact.runs().get(1).id(), summary(Double.NaN, 1, 1));
    assertThrows(NotAssessedException.class, () -> LineBreaks.after(intact, summaries));
  }

  @Test
  void theInstantsAreFoundWithinTheEvaluatedTimeAndPastRipple() {
    var run =
        new PlannedRun(
            "run",
            Dlc.F2_1,
            "run",
            PlannedRun.Role.INTACT_SEARCH,
            Scenario.calm(200),
            20,
            105,
            PlannedRun.Occurrence.NONE);
    double[] times = IntStream.range(0, 20_000).mapToDouble(i -> i / 100.0).toArray();
    Function<DoubleUnaryOperator, double[]> series = of -> Arrays.stream(times).map(of).toArray();
    double[] swinging =
        series.apply(t -> t * (1 + Math.cos(Math.PI * t / 5)) + Math.cos(10 * Math.PI * t));
    double[] taut = series.apply(t -> 150 + t / 100 * Math.cos(Math.PI * t / 5));
    IntactSummary found =
        IntactSummary.of(
            run, times, new double[][] {taut, swinging}, series.apply(t -> 30 - Math.abs(t - 49)));
    assertEquals(201, found.tension(), 0.1);
    assertEquals(2, found.atTension().line());
    assertEquals(100, found.atTension().peak(), 0.1);
    assertEquals(97.55, found.atTension().half(), 0.1);
    assertEquals(90, found.atTension().previous(), 0.1);
    assertEquals(1, found.atOffset().line());
    assertEquals(50, found.atOffset().peak(), 0.1);
    assertEquals(45, found.atOffset().half(), 0.1);
    assertEquals(40, found.atOffset().previous(), 0.1);
  }
}
