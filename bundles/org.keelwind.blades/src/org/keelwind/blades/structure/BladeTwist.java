package org.keelwind.blades.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Figures;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.blades.Aero;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.Operation;
import org.keelwind.blades.power.PowerCurve;
import org.keelwind.blades.power.WindClimate;
import org.keelwind.model.Project;

/** The twist of the blades under their steady load, and what it costs in power. */
public final class BladeTwist implements Analysis {
  private static final double WIND_STEP = 0.5;

  private record Row(
      PowerCurve.Point rigid,
      double heldPower,
      PowerCurve.Point twisted,
      Polyline twist,
      double tipTwist,
      double tipDeflection) {
    double wind() {
      return rigid.wind();
    }
  }

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(design -> !design.getZones().isEmpty());
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE);
  }

  @Override
  public Result run(AnalysisContext context) {
    Blade blade = Blade.chosen(context);
    var operation = new Operation(blade);
    var rotor = new TwistingRotor(blade, context.rotor(blade.turbine()), new Beam(blade));
    Coefficients tuned = Coefficients.of(blade, rotor.rigid());
    var rigid = new PowerCurve(operation, tuned, tuned.aero());
    Aero cancellable =
        (wind, speed, pitch) -> {
          context.progress(wind / operation.cutOut());
          return rotor.at(wind, speed, pitch);
        };
    List<Row> rows = new ArrayList<>();
    for (PowerCurve.Point point : new PowerCurve(operation, tuned, cancellable).points(WIND_STEP)) {
      rows.add(row(rotor, rigid.at(point.wind()), point));
    }
    Row most = Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.tipTwist)));
    Result.Builder result =
        blade
            .result()
            .angle("greatestTipTwist", most.tipTwist)
            .value(
                "greatestTipDeflection",
                rows.stream().mapToDouble(Row::tipDeflection).max().orElseThrow(),
                "m");
    operation.noteAssumptions(result);
    WindClimate.of(blade, result)
        .ifPresent(
            climate -> {
              double whole = climate.yearlyEnergy(rigid.points(WIND_STEP));
              double left = climate.yearlyEnergy(rows.stream().map(Row::twisted).toList());
              result
                  .value("yearlyEnergy", left, "kWh")
                  .value("yearlyEnergyLoss", 1 - left / whole, "");
            });
    return result
        .table(table(rows))
        .chart(
            Plots.chart(
                "power",
                "Power",
                Plots.WIND,
                new Axis("power", "W"),
                Plots.line("rigid", rows, Row::wind, row -> row.rigid.power()),
                Plots.line("twisting", rows, Row::wind, row -> row.twisted.power())))
        .chart(
            Plots.chart(
                "twist",
                "Twist under load at " + Figures.show(most.wind(), "m/s"),
                Plots.SPAN,
                new Axis("twist towards feather", "deg"),
                Plots.line(
                    "twist",
                    rotor.beam().cuts(),
                    Beam.Cut::span,
                    cut -> Math.toDegrees(most.twist.at(cut.span())))))
        .build();
  }

  private static Row row(TwistingRotor rotor, PowerCurve.Point rigid, PowerCurve.Point twisted) {
    TwistingRotor.State state = rotor.settle(twisted.wind(), twisted.speed(), twisted.pitch());
    Beam beam = rotor.beam();
    return new Row(
        rigid,
        rotor.at(rigid.wind(), rigid.speed(), rigid.pitch()).power(),
        twisted,
        state.twist(),
        state.twist().at(beam.planform().length()),
        beam.tipDeflection(beam.running(state.loads(), twisted.speed()), twisted.pitch()));
  }

  private static Table table(List<Row> rows) {
    Table.Builder table =
        Table.builder("twist", "Twist under load")
            .column("wind speed", "m/s")
            .column("tip twist", "deg")
            .column("tip deflection", "m")
            .column("rigid power", "W")
            .column("power", "W")
            .column("shaft power lost at the rigid rotor's speed and pitch", "W");
    rows.forEach(
        row ->
            table.row(
                row.wind(),
                Math.toDegrees(row.tipTwist),
                row.tipDeflection,
                row.rigid.power(),
                row.twisted.power(),
                row.rigid.loads().power() - row.heldPower));
    return table.build();
  }
}
