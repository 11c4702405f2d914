package org.keelwind.campaign.plan;

import java.util.List;
import org.keelwind.api.Table;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.scenario.WindCase;

/** A row for each run of the first stage. */
final class RunTable {
  private RunTable() {}

  static Table of(List<LoadCase> cases) {
    Table.Builder table =
        Table.builder("runs", "Runs")
            .column("run", "")
            .column("DLC", "")
            .column("turbine", "")
            .column("wind", "m/s")
            .column("turbulence", "m/s")
            .column("heading", "deg")
            .column("yaw error", "deg")
            .column("Hs", "m")
            .column("Tp", "s")
            .column("wave heading", "deg")
            .column("current", "m/s")
            .column("level", "m")
            .column("seed", "")
            .column("duration", "s")
            .column("dropped", "s")
            .column("probability", "")
            .column("repeats", "")
            .column("repeats at low availability", "");
    cases.forEach(one -> one.runs().forEach(run -> addRow(table, run)));
    return table.build();
  }

  private static void addRow(Table.Builder table, PlannedRun run) {
    Scenario scenario = run.scenario();
    var wind =
        scenario.wind() instanceof WindCase.Gusting gust
            ? gust.base()
            : (WindCase.Modelled) scenario.wind();
    SeaCase sea = scenario.sea();
    SeaCase.Waves waves =
        sea.systems().stream()
            .findFirst()
            .orElse(new SeaCase.Waves(0, Double.NaN, 0, Double.NaN, 0));
    PlannedRun.Occurrence often = run.occurrence();
    double shown = often.equals(PlannedRun.Occurrence.NONE) ? Double.NaN : 1;
    table.row(
        run.id(),
        run.dlc().label(),
        LoadCases.words(scenario.operation().state()),
        wind.speed(),
        wind.deviation(),
        degrees(wind.heading()),
        degrees(scenario.operation().yawError()),
        waves.height(),
        waves.period(),
        degrees(waves.heading()),
        sea.current().subSurface() + sea.current().windDriven(),
        sea.level(),
        Long.toString(scenario.seed()),
        scenario.duration(),
        run.from(),
        shown * often.probability(),
        shown * often.repeats(),
        shown * often.repeatsAtLowAvailability());
  }

  private static double degrees(double angle) {
    return Winds.rounded(Math.toDegrees(angle));
  }
}
