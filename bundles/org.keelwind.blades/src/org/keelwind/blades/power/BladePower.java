package org.keelwind.blades.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Figures;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.Polyline;
import org.keelwind.model.Project;

/** The power coefficient's surface, the power curve and the yearly energy. */
public final class BladePower implements Analysis {
  private static final double WIND_STEP = 0.5;
  private static final double[] RATIOS = Polyline.grid(0.5, 16, 31);

  /** From the fine pitch, in degrees. */
  private static final double[] PITCHES = {-4, -2, 0, 2, 4, 7, 10, 15, 20};

  private static final Axis RATIO = new Axis("tip-speed ratio", "");

  @Override
  public boolean concerns(Project project) {
    return !Blade.designs(project).isEmpty();
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Blade.TURBINE,
        Operation.CONTROL,
        Operation.SPEED,
        Operation.PITCH,
        Operation.POWER,
        Operation.PASSIVE,
        WindClimate.MEAN,
        WindClimate.SHAPE);
  }

  @Override
  public Result run(AnalysisContext context) {
    Blade blade = Blade.chosen(context);
    var operation = new Operation(blade);
    Coefficients rotor = Coefficients.of(blade, context.rotor(blade.turbine()));
    Result.Builder result = blade.result();
    operation.noteAssumptions(result);
    double best = rotor.bestRatio(operation.finePitch());
    result
        .value("bestPowerCoefficient", rotor.power(best, operation.finePitch()), "")
        .value("bestTipSpeedRatio", best, "")
        .value("thrustCoefficientAtBest", rotor.thrust(best, operation.finePitch()), "");
    var curve = new PowerCurve(operation, rotor, rotor.aero());
    List<PowerCurve.Point> points = curve.points(WIND_STEP);
    double greatest = points.stream().mapToDouble(PowerCurve.Point::power).max().orElseThrow();
    result.value("greatestPower", greatest, "W");
    points.stream()
        .filter(curve::isRated)
        .findFirst()
        .ifPresent(rated -> result.value("ratedWindSpeed", rated.wind(), "m/s"));
    double ratedPower = operation.ratedShaftPower() * operation.efficiency();
    if (greatest > 1.01 * ratedPower) {
      result.note(
          "The rotor gives up to "
              + Figures.show(greatest, "W")
              + ", which is above its rated power.");
    }
    WindClimate.of(blade, result)
        .ifPresent(
            climate -> {
              double energy = climate.yearlyEnergy(points);
              result.value("yearlyEnergy", energy, "kWh");
              if (Double.isFinite(ratedPower)) {
                result.value("capacityFactor", energy * 1000 / WindClimate.HOURS / ratedPower, "");
              }
            });
    showCurve(points, rotor, result);
    showSurface(rotor, operation.finePitch(), result);
    return result.build();
  }

  private static void showCurve(
      List<PowerCurve.Point> points, Coefficients rotor, Result.Builder result) {
    Table.Builder table =
        Table.builder("powerCurve", "Power curve")
            .column("wind speed", "m/s")
            .column("rotor speed", "rpm")
            .column("pitch", "deg")
            .column("power", "W")
            .column("thrust", "N")
            .column("power coefficient", "");
    for (PowerCurve.Point point : points) {
      table.row(
          point.wind(),
          point.speed() / Operation.RPM,
          Math.toDegrees(point.pitch()),
          point.power(),
          point.loads().thrust(),
          point.loads().power() / rotor.windPower(point.wind()));
    }
    result
        .table(table.build())
        .chart(overWind("power", "Power", "W", points, PowerCurve.Point::power))
        .chart(overWind("thrust", "Thrust", "N", points, point -> point.loads().thrust()))
        .chart(
            overWind("speed", "Rotor speed", "rpm", points, point -> point.speed() / Operation.RPM))
        .chart(overWind("pitch", "Pitch", "deg", points, point -> Math.toDegrees(point.pitch())));
  }

  private static Chart overWind(
      String key,
      String title,
      String unit,
      List<PowerCurve.Point> points,
      ToDoubleFunction<PowerCurve.Point> value) {
    return Plots.chart(
        key,
        title,
        Plots.WIND,
        new Axis(key, unit),
        Plots.line(key, points, PowerCurve.Point::wind, value));
  }

  private static void showSurface(Coefficients rotor, double fine, Result.Builder result) {
    Table.Builder table =
        Table.builder("surface", "Power coefficient by tip-speed ratio and pitch")
            .column(RATIO.name(), "");
    List<double[]> columns = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    for (double offset : PITCHES) {
      double pitch = fine + Math.toRadians(offset);
      String name = Figures.show(Math.toDegrees(fine) + offset) + "°";
      double[] powers =
          Arrays.stream(RATIOS).map(ratio -> rotor.powerIfAny(ratio, pitch)).toArray();
      table.column(name, "");
      columns.add(powers);
      curves.add(
          Curve.of(
              name,
              Style.LINE,
              RATIOS,
              Arrays.stream(powers).map(power -> power < 0 ? Double.NaN : power).toArray()));
    }
    for (int i = 0; i < RATIOS.length; i++) {
      List<Object> row = new ArrayList<>(List.of(RATIOS[i]));
      for (double[] column : columns) {
        row.add(column[i]);
      }
      table.row(row.toArray());
    }
    result
        .table(table.build())
        .chart(
            new Chart(
                "coefficient",
                "Power coefficient by pitch",
                Kind.PLAIN,
                RATIO,
                new Axis("power coefficient", ""),
                curves));
  }
}
