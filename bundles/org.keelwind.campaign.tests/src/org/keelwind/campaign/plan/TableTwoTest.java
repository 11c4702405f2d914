package org.keelwind.campaign.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.model.DesignValues;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Series;
import org.keelwind.model.TurbulenceCategory;
import org.keelwind.testing.designs.Design;

/** Each row of Table 2 and Table G.1 against the runs of the OC4 example, at a cyclone site. */
class TableTwoTest {
  /**
   * DLC, wind, speeds, sea, directions, current, level, turbine, event, type, γf, seeds, minutes.
   */
  private static final String TABLE =
      """
      1.1  NTM range  NSS   MIS NCM  MSL  run   -      U 1.25 6  10
      1.2  NTM bins   joint MIS NCM  MSL  run   -      F 1    1  10
      1.3  ETM range  NSS   COD NCM  MSL  run   -      U 1.35 6  10
      1.4  ECD rated  NSS   MIS NCM  MSL  run   -      U 1.35 6  1
      1.5  EWS range  NSS   COD NCM  MSL  run   -      U 1.35 6  1
      1.6  NTM range  SSS   MIS NCM  NWLR run   -      U 1.35 6  60
      2.1  NTM range  NSS   COD NCM  MSL  run   GRID_LOSS U 1.35 12 10
      2.2  NTM range  NSS   COD NCM  MSL  run   PITCH_RUNAWAY U 1.1 12 10
      2.3  EOG r+out  NSS   COD NCM  MSL  run   GRID_LOSS U 1.1 6 1
      2.4  NTM bins   NSS   COD NCM  MSL  run   GRID_LOSS F 1 1  1
      2.5  NWP range  NSS   COD NCM  MSL  run   VOLTAGE_DIP U 1.35 6 1
      2.6  NTM range  SSS   MIS NCM  NWLR run   PROTECTION_OFF U 1.1 6 60
      3.1  NWP three  NSS   COD NCM  MSL  park  START  F 1    1  1
      3.2  EOG in+r+out NSS COD NCM  MSL  park  START  U 1.35 4  1
      3.3  EDC in+r+out NSS MIS NCM  MSL  park  START  U 1.35 6  1
      4.1  NWP three  NSS   COD NCM  MSL  run   STOP   F 1    1  1
      4.2  EOG r+out  NSS   COD NCM  MSL  run   STOP   U 1.35 24 1
      4.3  NTM range  SSS   MIS NCM  MSL  run   STOP   U 1.35 6  10
      5.1  NTM r+out  NSS   COD NCM  MSL  run   EMERGENCY_STOP U 1.35 12 10
      6.1  EWM 50     50    MIS 50   EWLR park  -      U 1.35 6  60
      6.2  EWM 50     50    MIS 50   EWLR park  GRID_LOSS U 1.1 6 60
      6.3  EWM 1      1     MIS 1    NWLR park  -      U 1.35 6  60
      6.4  NTM stormy joint MIS NCM  MSL  park  -      F 1    1  10
      6.5  EWM 5,50,500 5,50,500 MIS 5,500 EWLR park - U 1   6  60
      7.1  EWM 1      1     MIS 1    NWLR park  PITCH_RUNAWAY U 1.1 6 60
      7.2  NTM low    joint MIS NCM  MSL  park  -      F 1    1  10
      8.1  NTM basis  basis MIS NCM  MSL  park  -      U 1.35 6  10
      8.2  EWM 1      1     MIS 1    NWLR park  -      U 1.1  6  60
      8.3  NTM all    joint MIS NCM  MSL  park  -      F 1    1  10
      8.4  NTM work   work  COD NCM  MSL  park  -      F 1    1  10
      F1.1 NTM range  NSS   MIS NCM  MSL  run   -      U 1.1  6  10
      F1.2 NTM range  NSS   MIS NCM  MSL  run   LineBreak U 1.1 6 10
      F1.3 NTM range  NSS   MIS NCM  MSL  run   Flooding U 1.1 6 10
      F2.1 EWM 1      1     MIS 1    EWLR park  -      U 1.1  6  60
      F2.2 EWM 1      1     MIS 1    EWLR park  LineBreak U 1.1 6 60
      F2.3 EWM 1      1     MIS 1    EWLR park  Flooding U 1.1 6 60
      G.1  EWM 500    500   MIS 500  EWLR park  -      U 1    6  60
      G.2  EWM 500    500   MIS 500  EWLR park  GRID_LOSS U 1 6  60
      """;

  private static final double INTENSITY = 0.14;
  private static final double RATED = 11.4;

  private static Design design;
  private static DesignPlan plan;

  @BeforeAll
  static void planIt() {
    design = Design.example("oc4");
    design.site().setTropicalCyclones(true);
    design.turbine().setTurbulenceCategory(TurbulenceCategory.CATEGORY_B);
    design.basis().setRedundancyClaimed(true);
    design.basis().setDamageWaiver(null);
    plan = Plans.full(design);
  }

  static Stream<String> rows() {
    return TABLE.lines();
  }

  private static List<PlannedRun> runs(String label) {
    return plan.loadCase(Dlc.parse(label)).runs();
  }

  @Test
  void everyRowIsPlannedAndNoOther() {
    assertEquals(
        rows().map(row -> row.split(" +")[0]).toList(),
        plan.cases().stream().map(one -> one.dlc().label()).toList());
    assertEquals(plan.runs().size(), plan.runs().stream().map(PlannedRun::id).distinct().count());
    assertTrue(plan.runs().stream().allMatch(run -> run.id().matches("[\\w.-]{1,120}")));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theRunsAreThoseOfTheRow(String text) {
    String[] row = text.split(" +");
    LoadCase found = plan.loadCase(Dlc.parse(row[0]));
    assertEquals(LoadCase.Status.COMPLETE, found.status(), found.reason());
    // 7.4.4 and 7.4.5 allow the ETM in place of the gust, and the plan has both.
    List<PlannedRun> runs =
        found.runs().stream()
            .filter(run -> !row[1].equals("EOG") || !run.id().contains("_etm_"))
            .toList();
    runs.forEach(run -> checkWind(row[1], run));
    checkSpeeds(row[2], Plans.values(runs, run -> Plans.wind(run).speed()));
    checkSea(row[3], runs);
    List<Double> angles =
        Plans.values(
            runs, run -> Math.toDegrees(Plans.waves(run).heading() - Plans.wind(run).heading()));
    assertTrue(
        row[4].equals("COD")
            ? angles.equals(List.of(0.0))
            : angles.get(0) <= -15 && angles.get(angles.size() - 1) >= 15,
        "" + angles);
    assertTrue(Plans.headings(runs).size() >= (row[9].equals("F") ? 12 : 4));
    checkWater(row[5], row[6], runs);
    assertTrue(
        runs.stream()
            .allMatch(
                run ->
                    run.scenario().operation().state() == State.PRODUCING == row[7].equals("run")));
    String events =
        runs.stream()
            .flatMap(run -> run.scenario().events().stream())
            .distinct()
            .toList()
            .toString();
    assertTrue(row[8].equals("-") ? events.equals("[]") : events.contains(row[8]), events);
    assertEquals(row[9].equals("F"), found.dlc().isFatigue());
    assertEquals(Double.parseDouble(row[10]), found.loadFactor().value());
    String rule =
        row[9].equals("F")
            ? "SUM_OF_DAMAGE"
            : row[0].equals("1.1")
                ? "EXTRAPOLATED"
                : row[11].equals("12") ? "MEAN_OF_UPPER_HALF" : "MEAN_OF_MAXIMA";
    assertEquals(rule, found.dlc().characteristic().name());
    for (List<PlannedRun> group :
        runs.stream().collect(Collectors.groupingBy(PlannedRun::group)).values()) {
      assertTrue(
          group.stream().map(run -> run.scenario().seed()).distinct().count()
              >= Integer.parseInt(row[11]));
      assertTrue(
          group.stream()
              .allMatch(
                  run ->
                      run.from() >= 100
                          && run.to() - run.from() >= 60 * Integer.parseInt(row[12])
                          && run.to() <= run.scenario().duration()));
    }
  }

  private static void checkWind(String model, PlannedRun run) {
    WindCase.Modelled wind = Plans.wind(run);
    double speed = wind.speed();
    double normal = INTENSITY * (0.75 * speed + 5.6);
    double expected =
        switch (model) {
          case "NTM" -> normal;
          case "ETM" ->
              2
                  * INTENSITY
                  * (0.072 * (design.site().getMeanWindSpeed() / 2 + 3) * (speed / 2 - 4) + 10);
          case "EWM" -> 0.11 * speed / 0.95 + 0.2;
          default -> 0;
        };
    assertEquals(expected, wind.deviation(), 1e-3);
    assertEquals(model.equals("EWM") ? 0.11 : 0.14, wind.shear());
    if (run.scenario().wind() instanceof WindCase.Gusting gust) {
      assertTrue(gust.gust().name().startsWith(model));
      assertEquals(normal, gust.deviation(), 1e-9);
      assertTrue(gust.start() > run.from() && gust.start() + 60 < run.to());
    } else {
      assertTrue(List.of("NTM", "ETM", "EWM", "NWP").contains(model));
    }
  }

  private static void checkSpeeds(String kind, List<Double> speeds) {
    double last = 0.7 * design.extremes(ReturnPeriod.YEARS50).getWindSpeed();
    switch (kind) {
      case "range" -> assertCovers(speeds, 3, 25, 0);
      case "bins" -> assertCovers(speeds, 3, 25, 1);
      case "stormy" ->
          assertCovers(speeds.stream().filter(speed -> speed > 3).toList(), 25, last, 1);
      case "low" -> assertCovers(speeds, 0, 25, 1);
      case "all" -> assertCovers(speeds, 0, last, 1);
      case "work" -> assertCovers(speeds, 0, 18, 1);
      case "basis" -> assertNear(List.of(18.0 + 5, 20.0 + 5), speeds, 0.01);
      case "rated" -> assertNear(List.of(RATED - 2, RATED, RATED + 2), speeds, 0.3);
      case "r+out" -> assertNear(List.of(RATED - 2, RATED, RATED + 2, 25.0), speeds, 0.3);
      case "in+r+out" -> assertNear(List.of(3.0, RATED - 2, RATED, RATED + 2, 25.0), speeds, 0.3);
      case "three" -> assertNear(List.of(3.0, RATED, 25.0), speeds, 0.3);
      default -> assertNear(extremes(kind, values -> 0.95 * values.getWindSpeed()), speeds, 0.01);
    }
  }

  private static List<Double> extremes(String years, Function<DesignValues, Double> value) {
    return Stream.of(years.split(","))
        .map(ReturnPeriod::get)
        .map(design::extremes)
        .map(value)
        .toList();
  }

  private static void assertCovers(List<Double> speeds, double from, double to, double slack) {
    assertEquals(from, speeds.get(0), slack + 0.051);
    assertEquals(to, speeds.get(speeds.size() - 1), slack + 0.051);
    IntStream.range(1, speeds.size())
        .forEach(i -> assertTrue(speeds.get(i) - speeds.get(i - 1) <= 2.001, "" + speeds));
  }

  private static void assertNear(List<Double> expected, List<Double> found, double tolerance) {
    assertEquals(expected.size(), found.size(), "" + found);
    IntStream.range(0, found.size())
        .forEach(i -> assertEquals(expected.get(i), found.get(i), tolerance));
  }

  /** The example's table has a row every 2 m/s from 1 m/s, at hub height. */
  private static double tabled(Series column, PlannedRun run) {
    double place = Math.max(0, (Plans.wind(run).speed() - 1) / 2);
    int row = (int) place;
    return column.get(row) + (place - row) * (column.get(row + 1) - column.get(row));
  }

  private static void checkSea(String kind, List<PlannedRun> runs) {
    SeaStates table = design.site().getSeaStates();
    ToDoubleFunction<PlannedRun> normal = run -> tabled(table.getNormalWaveHeights(), run);
    ToDoubleFunction<PlannedRun> height = run -> Plans.waves(run).height();
    switch (kind) {
      case "NSS" ->
          runs.forEach(
              run -> assertEquals(normal.applyAsDouble(run), height.applyAsDouble(run), 1e-3));
      case "work" ->
          runs.forEach(
              run ->
                  assertEquals(
                      Math.min(2, normal.applyAsDouble(run)), height.applyAsDouble(run), 1e-3));
      case "SSS" ->
          runs.forEach(
              run ->
                  assertEquals(
                      1.09 * tabled(table.getSevereWaveHeights(), run),
                      height.applyAsDouble(run),
                      0.01));
      case "basis" -> assertEquals(List.of(2.0, 3.0), Plans.values(runs, height));
      case "joint" ->
          runs.stream()
              .collect(Collectors.groupingBy(run -> Plans.wind(run).speed()))
              .values()
              .forEach(
                  same -> {
                    assertEquals(1, mean(same, height) / normal.applyAsDouble(same.get(0)), 1e-3);
                    assertEquals(
                        1,
                        mean(same, run -> Plans.waves(run).period())
                            / tabled(table.getNormalPeakPeriods(), same.get(0)),
                        1e-3);
                    double log = mean(same, run -> Math.log(height.applyAsDouble(run)));
                    assertEquals(
                        tabled(table.getHeightSpreads(), same.get(0)),
                        Math.sqrt(
                            mean(
                                same,
                                run -> Math.pow(Math.log(height.applyAsDouble(run)) - log, 2))),
                        1e-4);
                  });
      default ->
          assertNear(
              extremes(kind, values -> 1.09 * values.getSignificantWaveHeight()),
              Plans.values(runs, height),
              0.01);
    }
  }

  private static double mean(List<PlannedRun> runs, ToDoubleFunction<PlannedRun> value) {
    ToDoubleFunction<PlannedRun> weight = run -> run.occurrence().repeatsAtLowAvailability();
    return runs.stream()
            .mapToDouble(run -> weight.applyAsDouble(run) * value.applyAsDouble(run))
            .sum()
        / runs.stream().mapToDouble(weight).sum();
  }

  private static void checkWater(String current, String level, List<PlannedRun> runs) {
    List<Double> deep = Plans.values(runs, run -> run.scenario().sea().current().subSurface());
    assertNear(
        current.equals("NCM") ? List.of(0.2) : extremes(current, DesignValues::getCurrentSpeed),
        deep,
        1e-3);
    for (PlannedRun run : current.equals("NCM") ? runs : List.<PlannedRun>of()) {
      assertEquals(
          0.01 * 0.95 * Plans.wind(run).speed() * Math.pow(10 / 90.0, 0.14),
          run.scenario().sea().current().windDriven(),
          1e-4);
    }
    assertEquals(
        Map.of("MSL", List.of(0.0), "NWLR", List.of(-1.0, 1.0), "EWLR", List.of(-1.3, 1.5))
            .get(level),
        Plans.values(runs, run -> run.scenario().sea().level()));
  }

  @Test
  void yawErrorsAreThoseOfTheClauses() {
    assertEquals(List.of(-8.0, 0.0, 8.0), Plans.yawErrors(runs("6.1")));
    assertEquals(List.of(-20.0, -10.0, 0.0, 10.0, 20.0), Plans.yawErrors(runs("6.3")));
    for (String label : List.of("6.2", "7.1", "G.2")) {
      assertTrue(
          Plans.yawErrors(runs(label))
              .containsAll(List.of(-170.0, -90.0, -30.0, -20.0, 10.0, 90.0, 180.0)));
    }
  }

  @Test
  void robustnessHasTheThreeCombinationsOfTheNote() {
    Set<String> found = new TreeSet<>();
    for (PlannedRun run : runs("6.5")) {
      found.add(
          years(Plans.wind(run).speed() / 0.95, DesignValues::getWindSpeed)
              + " "
              + years(Plans.waves(run).height() / 1.09, DesignValues::getSignificantWaveHeight)
              + " "
              + years(run.scenario().sea().current().subSurface(), DesignValues::getCurrentSpeed));
    }
    assertEquals(Set.of("500 50 5", "50 500 5", "5 5 500"), found);
  }

  private static String years(double value, ToDoubleFunction<DesignValues> of) {
    return design.site().getExtremes().stream()
        .filter(one -> Math.abs(of.applyAsDouble(one) / value - 1) < 1e-3)
        .findFirst()
        .orElseThrow()
        .getReturnPeriod()
        .getLiteral();
  }
}
