package org.keelwind.loads;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.Schedule;
import org.keelwind.physics.rotor.Wind;

/** {@code run rotor}: one operating point, or without a wind speed the whole schedule. */
public final class SteadyRotor implements Analysis {
  private static final Option<Double> WIND =
      Option.number(
          "wind",
          "V",
          0,
          150,
          "Hub wind in m/s. Default: the rated wind, with the whole schedule.");
  private static final Option<Double> SHEAR =
      Option.number("shear", "X", 0, 1, "Power-law exponent. Default: a uniform wind.");
  private static final Option<Double> RPM =
      Option.number(
          "rpm",
          "RPM",
          0,
          2000,
          "With --wind and --pitch: this rotor speed, in place of the controller's.");
  private static final Option<Double> PITCH =
      Option.number("pitch", "DEG", -180, 180, "With --wind and --rpm: this blade pitch.");
  private static final double RPM_IN_RADIANS = Math.PI / 30;

  /** Of the schedule's table, in m/s. */
  private static final double WIND_STEP = 0.5;

  @Override
  public List<Option<?>> options() {
    return List.of(WIND, SHEAR, RPM, PITCH, Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    TurbineModel turbine = unit.turbine();
    double shear = context.option(SHEAR).orElse(0.0);
    Optional<Wind> wind =
        context.option(WIND).map(speed -> new Wind(speed, unit.site().airDensity(), shear));
    Result.Builder result = Result.builder();
    if (context.option(RPM).isPresent() || context.option(PITCH).isPresent()) {
      Supplier<UsageException> incomplete =
          () -> new UsageException("--wind, --rpm and --pitch go together");
      double speed = context.option(RPM).orElseThrow(incomplete) * RPM_IN_RADIANS;
      double pitch = Math.toRadians(context.option(PITCH).orElseThrow(incomplete));
      addPoint(result, imposed(turbine, wind.orElseThrow(incomplete), speed, pitch));
      return result.build();
    }
    Schedule schedule = turbine.schedule(shear);
    double speed =
        wind.map(Wind::speed)
            .orElse(schedule.ratedWindSpeed().orElse(schedule.controller().cutOut()));
    if (speed < schedule.controller().cutIn() || speed > schedule.controller().cutOut()) {
      addPoint(result, imposed(turbine, wind.orElseThrow(), 0, turbine.featherPitch()));
      result.note("The wind is outside cut-in to cut-out: the rotor is parked and feathered.");
    } else {
      addPoint(result, schedule.at(speed));
    }
    schedule.ratedWindSpeed().ifPresent(rated -> result.value("ratedWindSpeed", rated, "m/s"));
    if (wind.isEmpty()) {
      addSchedule(result, schedule);
    }
    return result.build();
  }

  /** Without a controller to give the efficiency, the electrical power is not known. */
  private static OperatingPoint imposed(
      TurbineModel turbine, Wind wind, double speed, double pitch) {
    RotorLoads loads = turbine.rotor().loads(wind, speed, pitch, 0);
    Controller controller = turbine.turbine().getController();
    double efficiency =
        controller == null
            ? Double.NaN
            : Inputs.number(controller, Literals.CONTROLLER__EFFICIENCY, Double.NaN);
    return new OperatingPoint(wind.speed(), speed, pitch, loads, loads.power() * efficiency);
  }

  private static void addPoint(Result.Builder result, OperatingPoint point) {
    result
        .value("windSpeed", point.windSpeed(), "m/s")
        .value("power", point.electricalPower(), "W")
        .value("thrust", point.loads().thrust(), "N")
        .value("rotorSpeed", point.rotorSpeed(), "rad/s")
        .value("rotorRpm", point.rotorSpeed() / RPM_IN_RADIANS, "rpm")
        .angle("bladePitch", point.pitch())
        .value("torque", point.loads().torque(), "N m")
        .value("shaftPower", point.loads().power(), "W");
  }

  private static void addSchedule(Result.Builder result, Schedule schedule) {
    OperatingPoint peak = schedule.peakThrust();
    double cutIn = schedule.controller().cutIn();
    double cutOut = schedule.controller().cutOut();
    List<OperatingPoint> points =
        DoubleStream.concat(
                DoubleStream.iterate(cutIn, speed -> speed < cutOut, speed -> speed + WIND_STEP),
                DoubleStream.of(cutOut, peak.windSpeed()))
            .sorted()
            .distinct()
            .mapToObj(schedule::at)
            .toList();
    Table.Builder table =
        Table.builder("schedule", "Operating schedule")
            .column("wind", "m/s")
            .column("power", "W")
            .column("thrust", "N")
            .column("rotor speed", "rpm")
            .column("blade pitch", "deg");
    points.forEach(
        p ->
            table.row(
                p.windSpeed(),
                p.electricalPower(),
                p.loads().thrust(),
                p.rotorSpeed() / RPM_IN_RADIANS,
                Math.toDegrees(p.pitch())));
    Table rows = table.build();
    result
        .value("peakThrust", peak.loads().thrust(), "N")
        .value("peakThrustWindSpeed", peak.windSpeed(), "m/s")
        .table(rows);
    List<String> keys = List.of("power", "thrust", "rotorSpeed", "bladePitch");
    for (int column = 1; column <= keys.size(); column++) {
      result.chart(againstWind(keys.get(column - 1), rows, column));
    }
  }

  private static Chart againstWind(String key, Table table, int column) {
    Table.Column shown = table.columns().get(column);
    Chart.Curve curve =
        Chart.Curve.of(shown.name(), Chart.Style.LINE, numbers(table, 0), numbers(table, column));
    return new Chart(
        key,
        "Steady " + shown.name(),
        Chart.Kind.PLAIN,
        new Chart.Axis("wind", "m/s"),
        new Chart.Axis(shown.name(), shown.unit()),
        List.of(curve));
  }

  private static double[] numbers(Table table, int column) {
    return table.rows().stream().mapToDouble(row -> (Double) row.get(column)).toArray();
  }
}
