package org.keelwind.campaign.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.keelwind.testing.designs.Design;

/** The weights of the OC4 example's fatigue runs. */
class LifetimeTest {
  private static final double YEAR = 365.25 * 86_400;
  private static final double LIFE = 25;

  private static DesignPlan plan;

  @BeforeAll
  static void planIt() {
    Dlc[] weighted =
        Stream.of(Dlc.values())
            .filter(dlc -> dlc.isFatigue() || dlc == Dlc.D1_1)
            .toArray(Dlc[]::new);
    plan = Plans.full(Design.example("oc4"), weighted);
  }

  private static List<PlannedRun> runs(String label) {
    return plan.loadCase(Dlc.parse(label)).runs();
  }

  private static double years(
      ToDoubleFunction<PlannedRun.Occurrence> repeats, List<PlannedRun> runs) {
    return runs.stream()
            .mapToDouble(run -> repeats.applyAsDouble(run.occurrence()) * (run.to() - run.from()))
            .sum()
        / YEAR;
  }

  private static double events(String label, String part) {
    return runs(label).stream()
            .filter(run -> run.id().contains(part))
            .mapToDouble(run -> run.occurrence().repeats())
            .sum()
        / LIFE;
  }

  @Test
  void productionAndIdlingFillTheLifeAtEitherAvailability() {
    List<PlannedRun> steady =
        Stream.of("1.2", "6.4", "7.2").flatMap(one -> runs(one).stream()).toList();
    assertEquals(1, steady.stream().mapToDouble(run -> run.occurrence().probability()).sum(), 1e-9);
    assertEquals(LIFE, years(PlannedRun.Occurrence::repeats, steady), 1e-8);
    assertEquals(LIFE, years(PlannedRun.Occurrence::repeatsAtLowAvailability, steady), 1e-8);
    double scale = 8.877 / 0.885_69; // Γ(1 + 1/2.102)
    double producing =
        Math.exp(-Math.pow(3 / scale, 2.102)) - Math.exp(-Math.pow(25 / scale, 2.102));
    assertEquals(producing * LIFE, years(PlannedRun.Occurrence::repeats, runs("1.2")), 1e-3);
    assertEquals(
        0.9 * producing * LIFE,
        years(PlannedRun.Occurrence::repeatsAtLowAvailability, runs("1.2")),
        1e-3);
    assertEquals(
        producing,
        runs("1.1").stream().mapToDouble(run -> run.occurrence().probability()).sum(),
        1e-4);
  }

  @Test
  void eventsComeAsOftenAsTheClausesAndTheBasisSay() {
    for (String label : List.of("3.1", "4.1")) {
      assertEquals(1000, events(label, "_v3_"), 1e-6);
      assertEquals(1100, events(label, ""), 1e-6);
    }
    assertEquals(20, events("2.4", "grid-loss"), 1e-9);
    assertEquals(10, events("2.4", "overspeed"), 1e-9);
    assertEquals(24 * 6, events("2.4", "yaw-fault"), 1e-6);
    assertEquals(24 * 6, events("2.4", "pitch-fault"), 1e-6);
    assertEquals(90, years(PlannedRun.Occurrence::repeats, runs("8.3")) * 365.25, 1e-6);
    assertEquals(5 * LIFE, years(PlannedRun.Occurrence::repeats, runs("8.4")) * 365.25, 1e-6);
  }
}
