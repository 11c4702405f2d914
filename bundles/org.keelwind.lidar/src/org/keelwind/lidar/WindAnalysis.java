package org.keelwind.lidar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.random.Well19937c;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Option;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.file.InputException;

/** The wind of a campaign by two beams, with its uncertainty (clauses 9 and 11, Annex A). */
public final class WindAnalysis extends LidarAnalysis {
  static final Rule UNCERTAINTY =
      rule(
          "uncertainty",
          "9",
          "The reconstructed wind has a full uncertainty",
          "Both beams' calibrations and the evidence base hold, and each record has an uncertainty"
              + " by (A.9) to (A.14). Speeds or tilts outside the calibrations are a warning,"
              + " unless those speeds are given a share for it.");
  static final Option<Integer> DRAWS =
      Option.integer(
          "monte-carlo", 100, 1_000_000, "Also finds the uncertainty by this many draws a bin.");
  static final Option<Path> SERIES =
      Option.file("series", "Writes the wind as CSV, and proposes it as a record of the site.");

  private static final Chart.Axis SPEED = new Chart.Axis("Wind speed", "m/s");

  /** The records of a bin that have an uncertainty give it, by their root mean square. */
  private record Bin(
      List<MeasuredWind.Wind> winds, List<TwoBeams> known, List<Reconstruction.Uncertainty> parts) {
    static Bin of(List<MeasuredWind.Wind> winds, Reconstruction method) {
      var bin = new Bin(winds, new ArrayList<>(), new ArrayList<>());
      for (MeasuredWind.Wind wind : winds) {
        Reconstruction.Uncertainty uncertainty = method.uncertainty(wind.beams());
        if (Double.isFinite(uncertainty.total())) {
          bin.known.add(wind.beams());
          bin.parts.add(uncertainty);
        }
      }
      return bin;
    }

    double speed() {
      return Statistics.mean(winds, MeasuredWind.Wind::speed);
    }

    double of(ToDoubleFunction<Reconstruction.Uncertainty> part) {
      return parts.isEmpty() ? Double.NaN : Statistics.rootMeanSquare(parts, part);
    }

    double total() {
      return of(Reconstruction.Uncertainty::total);
    }
  }

  @Override
  public List<Rule> rules() {
    return List.of(UNCERTAINTY);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DRAWS, SERIES);
  }

  @Override
  boolean covers(NacelleLidar lidar) {
    LidarCampaign campaign = lidar.getCampaign();
    return campaign != null && campaign.getRecords() != null;
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    AnalysisContext context = sheet.context();
    LidarCampaign campaign = campaign(lidar);
    Optional<Path> series = context.option(SERIES);
    if (series.isPresent() && lidars(context.project()).stream().filter(this::covers).count() > 1) {
      throw new InputException(series.get(), 0, "one file cannot take the wind of several lidars");
    }
    var method = new Reconstruction(context, lidar);
    MeasuredWind measured = MeasuredWind.of(context, lidar, method);
    List<MeasuredWind.Wind> winds = measured.valid();
    List<Bin> bins =
        Statistics.bins(winds, MeasuredWind.Wind::speed).values().stream()
            .map(members -> Bin.of(members, method))
            .toList();
    sheet.notes(campaign, measured.notes());
    sheet.value(campaign, "records", winds.size(), "");
    sheet.value(campaign, "meanSpeed", Statistics.mean(winds, MeasuredWind.Wind::speed), "m/s");
    sheet.angle(campaign, "meanYawError", Statistics.mean(winds, one -> one.beams().direction()));
    tabulate(campaign, bins, method, sheet);
    sheet.chart(
        campaign,
        "uncertainty",
        "uncertainty of the wind speed",
        SPEED,
        new Chart.Axis("Uncertainty", "m/s"),
        Sheet.curve("Total", Chart.Style.LINE, bins, Bin::speed, Bin::total),
        Sheet.curve("Beams", Chart.Style.LINE, bins, Bin::speed, bin -> bin.of(u -> u.beams())),
        Sheet.curve("Height", Chart.Style.LINE, bins, Bin::speed, bin -> bin.of(u -> u.height())));
    new Monitoring(campaign, measured, sheet).report(method);
    Check check = judge(lidar, bins, method, sheet);
    sheet.check(check);
    if (series.isPresent() && check.verdict() == Verdict.FAIL) {
      sheet.notes(campaign, List.of("The wind is not written, since its check fails."));
    } else if (series.isPresent()) {
      SiteFeed.write(lidar, winds, series.get(), sheet);
    }
  }

  private static void tabulate(
      LidarCampaign campaign, List<Bin> bins, Reconstruction method, Sheet sheet) {
    Optional<Integer> draws = sheet.context().option(DRAWS);
    Table.Builder table = sheet.table(campaign, "bins", "wind speed and its uncertainty");
    table.column("Speed", "m/s").column("N", "").column("Measured at", "m");
    List.of("u_WFR", "u_height", "u_drift", "u_HWS").forEach(name -> table.column(name, "m/s"));
    draws.ifPresent(count -> table.column("Monte Carlo", "m/s"));
    var random = new Well19937c(1);
    for (int i = 0; i < bins.size(); i++) {
      sheet.context().progress(i / (double) bins.size());
      Bin bin = bins.get(i);
      List<Object> row =
          new ArrayList<>(
              List.of(
                  bin.speed(),
                  bin.winds().size(),
                  Statistics.mean(bin.winds(), one -> method.height(one.beams())),
                  bin.of(Reconstruction.Uncertainty::beams),
                  bin.of(Reconstruction.Uncertainty::height),
                  bin.of(Reconstruction.Uncertainty::drift),
                  bin.total()));
      draws.ifPresent(
          count ->
              row.add(
                  bin.known().isEmpty()
                      ? Double.NaN
                      : method.simulated(bin.known(), count, random)));
      table.row(row.toArray());
    }
    sheet.table(table);
  }

  /** The verdicts that the budget of Annex A takes for granted. */
  private static List<Check> grounds(NacelleLidar lidar, Sheet sheet) throws InputException {
    List<Check> grounds = new ArrayList<>();
    for (LidarAnalysis analysis :
        List.of(new GeometryAnalysis(), new CalibrationAnalysis(), new EvidenceAnalysis())) {
      var own = new Sheet(sheet.context());
      own.attempt(lidar, analysis.rules(), () -> analysis.assess(lidar, own));
      own.result().build().checks().stream()
          .filter(check -> !check.rule().equals(Trial.RULE))
          .forEach(grounds::add);
    }
    return grounds;
  }

  private static String named(List<Check> checks, Verdict verdict) {
    return checks.stream()
        .filter(check -> check.verdict() == verdict)
        .map(check -> check.rule().id())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static Check judge(NacelleLidar lidar, List<Bin> bins, Reconstruction method, Sheet sheet)
      throws InputException {
    Check.Builder check = UNCERTAINTY.on(campaign(lidar));
    List<Check> grounds = grounds(lidar, sheet);
    grounds.forEach(ground -> check.using(ground.criteria()));
    String failed = named(grounds, Verdict.FAIL);
    String open = named(grounds, Verdict.NOT_ASSESSED);
    if (!failed.isEmpty()) {
      return check.fail("The uncertainty rests on checks that fail: " + failed + ".");
    }
    if (!open.isEmpty()) {
      return check.notAssessed("It rests on checks that are not assessed: " + open + ".");
    }
    List<MeasuredWind.Wind> winds = bins.stream().flatMap(bin -> bin.winds().stream()).toList();
    int known = bins.stream().mapToInt(bin -> bin.known().size()).sum();
    long tilted = winds.stream().filter(wind -> !method.isTiltCalibrated(wind.beams())).count();
    String warned = named(grounds, Verdict.WARNING);
    String message = "%s of %s records have an uncertainty.".formatted(known, winds.size());
    if (known < winds.size()) {
      message += " The others are outside the calibrated speeds; give an extrapolation share.";
    }
    if (tilted > 0) {
      message += " Records tilted beyond the inclinometer's calibration: " + tilted + ".";
    }
    if (!warned.isEmpty()) {
      message += " See the warnings of " + warned + ".";
    }
    return known == winds.size() && tilted == 0 && warned.isEmpty()
        ? check.pass(message)
        : check.warn(message);
  }
}
