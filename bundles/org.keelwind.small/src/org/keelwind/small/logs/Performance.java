package org.keelwind.small.logs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.model.file.InputException;
import org.keelwind.small.Parts;
import org.keelwind.small.Sheet;
import org.keelwind.small.SmallAnalysis;
import org.keelwind.small.model.PowerTest;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.small.model.SoundTest;
import org.keelwind.small.wind.Climate;

/** The binned power curve, yearly energy and label values of Annex G. */
public final class Performance extends SmallAnalysis {
  private static final Rule DATABASE =
      new Rule(
          "small.database",
          "IEC 61400-2, G.2 and G.10.1",
          "The power test has enough data",
          "One-minute means: 10 minutes in each bin from 1 m/s below cut-in to 14 m/s, and to 5 m/s beyond 95 % of the highest power; 60 hours in that range.");
  private static final Rule LABEL =
      new Rule(
          "small.label",
          "IEC 61400-2, G.8.1",
          "The tests give the label's values",
          "Power at 11 m/s and yearly energy at a Rayleigh mean of 5 m/s from a complete power test; the sound level at 60 m that is exceeded 5 % of the time in that wind.");
  private static final Criterion HOURS =
      new Criterion(
          "small.database.hours",
          "length of the power test",
          60,
          "h",
          "IEC 61400-2, G.10.1",
          Standing.TEXT);
  private static final double KILOWATT_HOUR = 3.6e6;
  private static final double LABEL_WIND = 11;
  private static final double LABEL_MEAN = 5;
  private static final double BETZ = 16.0 / 27;

  @Override
  public List<Rule> rules() {
    return List.of(DATABASE, DesignData.RULE, LABEL);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(HOURS, DesignData.TOLERANCE);
  }

  @Override
  protected void assess(AnalysisContext context, SmallTurbine turbine, Sheet sheet)
      throws InputException {
    PowerTest test = Inputs.required(turbine, Literals.SMALL_TURBINE__POWER_TEST, PowerTest.class);
    Log log = Log.read(context, turbine, test, sheet);
    List<Sample> samples = inStandardAir(test, log, sheet);
    var curve = new PowerCurve(samples);
    if (curve.bins().isEmpty()) {
      throw new NotAssessedException(
          test, "has no bin with 10 minutes of normal operation and a known air density");
    }
    describe(curve, Parts.sweptArea(turbine), sheet);
    requirePossible(test, curve, Parts.sweptArea(turbine));
    sheet.check(DesignData.RULE, turbine, () -> DesignData.check(context, turbine, log, sheet));
    double cutOut =
        Inputs.number(turbine, Literals.SMALL_TURBINE__CUT_OUT_WIND_SPEED, curve.lastWindOr25());
    energy(curve, cutOut, sheet);
    sheet.value(
        "maxPower", log.usable().stream().mapToDouble(Sample::power).max().orElseThrow(), "W");
    Check database = database(context, turbine, test, curve, log);
    sheet.check(database);
    if (database.verdict() != Verdict.PASS) {
      throw new NotAssessedException(test, "is incomplete, so it gives no label values");
    }
    double power = curve.power(LABEL_WIND);
    double energy = curve.measuredEnergy(LABEL_MEAN, cutOut) / KILOWATT_HOUR;
    sheet.value("ratedPower", power, "W").value("ratedAnnualEnergy", energy, "kWh");
    double sound =
        Sound.describe(
            Inputs.required(turbine, Literals.SMALL_TURBINE__SOUND, SoundTest.class), sheet);
    sheet.check(
        LABEL
            .on(turbine)
            .input("rated power", power, "W")
            .pass(
                "Rated power %s, yearly energy %s, sound level %s."
                    .formatted(
                        Figures.show(power, "W"),
                        Figures.show(energy, "kWh"),
                        Figures.show(sound, "dB"))));
  }

  private static List<Sample> inStandardAir(PowerTest test, Log log, Sheet sheet) {
    double stated = Inputs.number(test, Literals.POWER_TEST__AIR_DENSITY, Double.NaN);
    boolean stall = Boolean.TRUE.equals(test.getStallRegulated());
    sheet.note(
        "The curve is for 1.225 kg/m³, by scaling the " + (stall ? "power." : "wind speed."));
    if (!log.hasStatus()) {
      sheet.note("The log has no status, so every row counts as normal operation.");
    }
    List<Sample> usable = log.usable();
    List<Sample> samples =
        usable.stream()
            .map(
                one ->
                    one.inStandardAir(Double.isNaN(one.density()) ? stated : one.density(), stall))
            .filter(Sample::isUsable)
            .toList();
    sheet
        .value("rowsUsed", samples.size(), "")
        .value("rowsLeftOut", log.samples().size() - samples.size(), "");
    return samples;
  }

  private static double coefficient(Bin bin, double area) {
    double wind = bin.mean(Sample::wind);
    return wind > 0
        ? bin.mean(Sample::power) / (0.5 * Climate.STANDARD_DENSITY * area * Math.pow(wind, 3))
        : Double.NaN;
  }

  /** In light wind a coasting rotor and an offset of the meter can exceed the limit. */
  private static void requirePossible(PowerTest test, PowerCurve curve, double area) {
    for (Bin bin : curve.bins()) {
      if (bin.centre() >= LABEL_MEAN && coefficient(bin, area) > BETZ) {
        throw new NotAssessedException(
            test,
            "gives more power at "
                + Figures.show(bin.centre(), "m/s")
                + " than the Betz limit allows; check units and radius");
      }
    }
    if (curve.bins().stream()
        .noneMatch(bin -> bin.centre() >= LABEL_MEAN && coefficient(bin, area) > 0.005)) {
      throw new NotAssessedException(
          test, "gives next to no power at 5 m/s and above; power with no unit is read in W");
    }
  }

  private static void describe(PowerCurve curve, double area, Sheet sheet) {
    Table.Builder table =
        sheet
            .table("powerCurve", "Power curve")
            .column("Bin", "m/s")
            .column("Wind speed", "m/s")
            .column("Power", "W")
            .column("Power coefficient", "")
            .column("Time", "min")
            .column("Uncertainty from scatter", "W");
    curve
        .bins()
        .forEach(
            bin ->
                table.row(
                    bin.centre(),
                    bin.mean(Sample::wind),
                    bin.mean(Sample::power),
                    coefficient(bin, area),
                    bin.minutes(),
                    bin.powerUncertainty()));
    sheet.add(table);
    sheet.chart(
        "power",
        "Measured power curve",
        new Axis("Wind speed", "m/s"),
        new Axis("Power", "W"),
        List.of(curve.curve()));
  }

  private static void energy(PowerCurve curve, double cutOut, Sheet sheet) {
    double[] means = IntStream.rangeClosed(4, 11).asDoubleStream().toArray();
    double[] measured =
        Arrays.stream(means)
            .map(mean -> curve.measuredEnergy(mean, cutOut) / KILOWATT_HOUR)
            .toArray();
    double[] extrapolated =
        Arrays.stream(means)
            .map(mean -> curve.extrapolatedEnergy(mean, cutOut) / KILOWATT_HOUR)
            .toArray();
    Table.Builder table =
        sheet
            .table("annualEnergy", "Yearly energy")
            .column("Mean wind", "m/s")
            .column("Measured", "kWh")
            .column("Extrapolated", "kWh")
            .column("Measured part", "");
    for (int i = 0; i < means.length; i++) {
      table.row(
          means[i],
          measured[i],
          extrapolated[i],
          measured[i] >= 0.95 * extrapolated[i] ? "95 % or more" : "below 95 %");
    }
    sheet.add(table);
    sheet.chart(
        "energy",
        "Yearly energy",
        new Axis("Annual mean wind", "m/s"),
        new Axis("Energy", "kWh"),
        List.of(
            Curve.of("Measured", Style.LINE, means, measured),
            Curve.of("Extrapolated", Style.LINE, means, extrapolated)));
  }

  private static Check database(
      AnalysisContext context, SmallTurbine turbine, PowerTest test, PowerCurve curve, Log log) {
    double from =
        Math.max(0, Inputs.number(turbine, Literals.SMALL_TURBINE__CUT_IN_WIND_SPEED) - 1);
    double to = Math.max(14, curve.nearlyFullWind() + 5);
    double hours =
        curve.bins().stream()
                .filter(bin -> bin.index() >= Bin.indexOf(from) && bin.centre() <= to)
                .mapToDouble(Bin::minutes)
                .sum()
            / 60;
    Criterion least = context.criterion(HOURS);
    Check.Builder check = DATABASE.on(test).using(least).input("time in range", hours, "h");
    if (log.interval() != 60) {
      return check.fail(
          "The rows are "
              + Figures.show(log.interval(), "s")
              + " apart, where one-minute means are needed.");
    }
    List<Double> gaps = curve.gaps(from, to);
    if (!gaps.isEmpty()) {
      return check.fail(
          "Less than 10 minutes lie in the bins at "
              + gaps.stream().map(Figures::show).collect(Collectors.joining(", "))
              + " m/s.");
    }
    return check
        .compare(least.value(), hours, "h")
        .judge(
            "The bins from %s to %s are filled, with %s in all."
                .formatted(Figures.show(from), Figures.show(to, "m/s"), Figures.show(hours, "h")));
  }
}
