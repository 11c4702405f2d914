package org.keelwind.small.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Rule;
import org.keelwind.small.Parts;
import org.keelwind.small.Sheet;
import org.keelwind.small.SmallAnalysis;
import org.keelwind.small.model.SmallClass;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallTurbine;

/** Whether the standard and the class fit the turbine, and the winds that the class means. */
public final class WindConditions extends SmallAnalysis {
  private static final Rule SIZE =
      new Rule("small.size", "IEC 61400-2, 1", "The turbine is a small one", "πR² < 200 m²");
  private static final Rule CLASS =
      new Rule(
          "small.class",
          "IEC 61400-2, 6.2",
          "The class fits the sites",
          "Offshore and tropical-cyclone sites need class S, which states all values of Table 1.");
  private static final Criterion AREA =
      new Criterion("small.area", "largest swept area", 200, "m²", "IEC 61400-2, 1", Standing.TEXT);
  private static final Option<Double> WIND =
      Option.number(
          "wind",
          "M/S",
          0.5,
          100,
          "Mean wind at the hub for the gust models; the design wind speed if not given.");
  private static final int POINTS = 140;

  @Override
  public List<Rule> rules() {
    return List.of(SIZE, CLASS);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(AREA);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WIND);
  }

  /** Outside this, none of the standard's methods holds. */
  public static Check size(AnalysisContext context, SmallTurbine turbine) {
    Criterion limit = context.criterion(AREA);
    double area = Parts.sweptArea(turbine);
    return SIZE.on(turbine)
        .using(limit)
        .compare(area, limit.value(), "m²")
        .judgeStrictly("The rotor sweeps " + Figures.show(area, "m²") + ".");
  }

  @Override
  protected void assess(AnalysisContext context, SmallTurbine turbine, Sheet sheet) {
    sheet.check(SIZE, turbine, () -> size(context, turbine));
    Climate climate = Climate.of(turbine);
    sheet.check(CLASS, turbine, () -> suitability(turbine, climate));
    sheet
        .value("referenceWindSpeed", climate.reference(), "m/s")
        .value("annualMeanWindSpeed", climate.mean(), "m/s")
        .value("designWindSpeed", climate.design(), "m/s")
        .value("extremeWindSpeed50", climate.gust50(), "m/s")
        .value("extremeWindSpeed1", climate.gust1(), "m/s");
    var wind =
        new WindModels(
            climate,
            Inputs.number(turbine, Literals.SMALL_TURBINE__HUB_HEIGHT),
            2 * Parts.radius(turbine),
            context.option(WIND).orElse(climate.design()));
    sheet
        .value("windSpeed", wind.speed(), "m/s")
        .value("standardDeviation", climate.deviation(wind.speed()), "m/s")
        .value("turbulenceScale", wind.scale(), "m")
        .value("spectrumAt1Hz", wind.spectrum(1), "m²/s")
        .value("coherentDirectionChange", Math.toDegrees(wind.coherentTurn()), "deg");
    transients(wind, sheet);
    double top = wind.hubHeight() + wind.diameter() / 2;
    sheet.chart(
        "profiles",
        "Wind profiles",
        new Axis("Height", "m"),
        new Axis("Wind speed", "m/s"),
        List.of(
            curve("Normal (NWP)", top, wind::profile),
            curve("50-year gust (EWM)", top, wind::extremeProfile)));
  }

  private static Check suitability(SmallTurbine turbine, Climate climate) {
    Check.Builder check =
        CLASS
            .on(turbine)
            .input("Vref", climate.reference(), "m/s")
            .input("Vave", climate.mean(), "m/s");
    if (turbine.getWindClass() == SmallClass.CLASS_S) {
      return check.pass("Class S states its own wind; it is not compared with a site.");
    }
    if (!turbine.eIsSet(Literals.SMALL_TURBINE__OFFSHORE_OR_TROPICAL)) {
      return check.notAssessed(
          "The turbine does not say whether it is meant for offshore or tropical sites.");
    }
    return Parts.stated(turbine, Literals.SMALL_TURBINE__OFFSHORE_OR_TROPICAL)
        ? check.fail("Offshore and tropical-cyclone sites need class S.")
        : check.pass(
            "Class " + turbine.getWindClass() + " is meant for land without tropical cyclones.");
  }

  private static void transients(WindModels wind, Sheet sheet) {
    List<Curve> speeds = new ArrayList<>();
    List<Curve> directions = new ArrayList<>();
    double end = Recurrence.FIFTY_YEARS.gustSeconds;
    for (Recurrence period : Recurrence.values()) {
      sheet
          .value("operatingGust" + period.years, wind.gust(period), "m/s")
          .value("directionChange" + period.years, Math.toDegrees(wind.turn(period)), "deg");
      speeds.add(curve("EOG" + period.years, end, time -> wind.operatingGust(period, time)));
      directions.add(
          curve("EDC" + period.years, end, time -> Math.toDegrees(wind.direction(period, time))));
    }
    speeds.add(curve("ECG and ECD", end, wind::coherentGust));
    directions.add(curve("ECD", end, time -> Math.toDegrees(wind.coherentDirection(time))));
    var time = new Axis("Time", "s");
    sheet.chart("gusts", "Gusts at the hub", time, new Axis("Wind speed", "m/s"), speeds);
    sheet.chart(
        "directions", "Changes of direction", time, new Axis("Direction", "deg"), directions);
  }

  private static Curve curve(String name, double end, DoubleUnaryOperator function) {
    double[] x = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> end * i / POINTS).toArray();
    return Curve.of(name, Style.LINE, x, Arrays.stream(x).map(function).toArray());
  }
}
