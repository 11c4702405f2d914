package org.keelwind.ui.results.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Unit;

/** A company's long analysis, with a synthetic series. It waits for as long as a test holds it. */
public final class Sway implements Analysis {
  static final int POINTS = 100_000;
  static volatile boolean held;
  static volatile boolean working;
  private static final Option<Double> AMPLITUDE =
      Option.number("amplitude", "M", 0, 10, "Of the sway.");

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AMPLITUDE);
  }

  @Override
  public Result run(AnalysisContext context) {
    working = true;
    try {
      while (held) {
        context.progress(0.5);
        LockSupport.parkNanos(5_000_000);
      }
    } finally {
      working = false;
    }
    double amplitude = context.option(AMPLITUDE).orElse(1.0);
    double[] time = IntStream.range(0, POINTS).mapToDouble(i -> i / 20.0).toArray();
    double[] sway = Arrays.stream(time).map(t -> amplitude * Math.sin(t / 3)).toArray();
    Table.Builder samples =
        Table.builder("samples", "Samples").column("time", "s").column("sway", "m");
    IntStream.range(0, POINTS).forEach(i -> samples.row(time[i], sway[i]));
    Unit unit = context.project().getLayout().getUnits().get(0);
    return Result.builder()
        .value("peakSway", amplitude, "m")
        .note("The series is synthetic.")
        .chart(
            new Chart(
                "sway",
                "Sway",
                Chart.Kind.PLAIN,
                new Chart.Axis("time", "s"),
                new Chart.Axis("sway", "m"),
                List.of(Chart.Curve.of("=hull", Chart.Style.LINE, time, sway))))
        .table(
            Table.builder("units", "Units")
                .column("x", "m")
                .column("unit", "")
                .row(unit.getX(), unit.getId())
                .build())
        .table(samples.build())
        .propose(
            new Proposal(
                "Move the unit",
                List.of(
                    new Proposal.Edit(unit, Literals.UNIT__X, 12.0),
                    new Proposal.Edit(unit, Literals.UNIT__Y, 34.0))))
        .build();
  }
}
