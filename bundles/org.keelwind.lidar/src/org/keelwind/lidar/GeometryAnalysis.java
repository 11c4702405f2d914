package org.keelwind.lidar;

import java.util.List;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.file.InputException;

/** The angle between the beams, and the inclinometers' calibration (7.2, 7.3). */
public final class GeometryAnalysis extends LidarAnalysis {
  static final Rule OPENING =
      rule(
          "opening-angle",
          "7.2.1",
          "The beams open as the maker states",
          "|mean surveyed angle (2) − stated angle| ≤ the maker's tolerance. It is a warning if"
              + " the survey's uncertainty could take it past that.");
  static final Rule INCLINOMETER =
      rule(
          "inclinometer",
          "7.3",
          "The inclinometers are calibrated at enough settings",
          "Tilt (B.1) and roll (B.2) are each surveyed at five readings or more, at least 0.1°"
              + " apart. Fewer is a warning.");
  static final Criterion SETTINGS =
      limit("inclinometer-settings", "least settings of an inclinometer", 5, "", "7.3");

  @Override
  public List<Rule> rules() {
    return List.of(OPENING, INCLINOMETER);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(SETTINGS);
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    sheet.attempt(lidar, List.of(OPENING), () -> opening(lidar, sheet));
    sheet.attempt(
        lidar,
        List.of(INCLINOMETER),
        () -> {
          inclinometer(lidar, "tilt", Inclinometer.tilt(lidar), sheet);
          inclinometer(lidar, "roll", Inclinometer.roll(lidar), sheet);
        });
  }

  private static List<Survey> surveys(NacelleLidar lidar) {
    if (lidar.getSurveys().isEmpty()) {
      throw new NotAssessedException(lidar, "has no surveys of its beams");
    }
    return lidar.getSurveys().stream().map(Survey::of).toList();
  }

  static double opening(NacelleLidar lidar) {
    return Statistics.mean(surveys(lidar), Survey::opening);
  }

  /** That of one survey, since they share an instrument, with the standard error of their mean. */
  static double openingUncertainty(NacelleLidar lidar) {
    List<Survey> surveys = surveys(lidar);
    return Math.hypot(
        Statistics.rootMeanSquare(
            surveys, survey -> Inclinometer.uncertainty(lidar, survey, Survey::opening)),
        Statistics.deviation(surveys, Survey::opening) / Math.sqrt(surveys.size()));
  }

  private static void opening(NacelleLidar lidar, Sheet sheet) {
    double measured = opening(lidar);
    double uncertainty = openingUncertainty(lidar);
    sheet.angle(lidar, "openingAngle", measured);
    sheet.angle(lidar, "openingUncertainty", uncertainty);
    double error = Math.abs(measured - Inputs.number(lidar, Literals.NACELLE_LIDAR__OPENING_ANGLE));
    double tolerance = Inputs.number(lidar, Literals.NACELLE_LIDAR__OPENING_TOLERANCE);
    Check.Builder check =
        OPENING.on(lidar).compare(Math.toDegrees(error), Math.toDegrees(tolerance), "deg");
    String message =
        "The beams open by %s ± %s."
            .formatted(
                Figures.show(Math.toDegrees(measured)),
                Figures.show(Math.toDegrees(uncertainty), "deg"));
    sheet.check(
        error <= tolerance && error + uncertainty > tolerance
            ? check.warn(
                message + " The survey is too uncertain to show that this is in tolerance.")
            : check.judge(message));
  }

  private static void inclinometer(
      NacelleLidar lidar, String name, Inclinometer meter, Sheet sheet) {
    sheet.value(lidar, name + "Gain", meter.gain(), "");
    sheet.angle(lidar, name + "Offset", meter.offset());
    sheet.angle(lidar, name + "Uncertainty", meter.uncertainty());
    Table.Builder table =
        sheet
            .table(lidar, name, "calibration of the " + name)
            .column("Indicated", "deg")
            .column("Measured", "deg")
            .column("Uncertainty", "deg");
    for (Inclinometer.Reading reading : meter.readings()) {
      table.row(
          Math.toDegrees(reading.indicated()),
          Math.toDegrees(reading.measured()),
          Math.toDegrees(reading.uncertainty()));
    }
    sheet.table(table);
    sheet.chart(
        lidar,
        name,
        "indicated and measured " + name,
        new Chart.Axis("Indicated", "deg"),
        new Chart.Axis("Measured", "deg"),
        Sheet.curve(
            "Surveys",
            Chart.Style.POINTS,
            meter.readings(),
            one -> Math.toDegrees(one.indicated()),
            one -> Math.toDegrees(one.measured())),
        Sheet.curve(
            "Fit",
            Chart.Style.LINE,
            List.of(meter.lowest(), meter.highest()),
            Math::toDegrees,
            one -> Math.toDegrees(meter.corrected(one))));
    Criterion least = sheet.criterion(SETTINGS);
    Check.Builder check =
        INCLINOMETER.on(lidar).using(least).compare(least.value(), meter.settings(), "");
    String message =
        "The %s is calibrated at %s settings from %s to %s."
            .formatted(
                name,
                meter.settings(),
                Figures.show(Math.toDegrees(meter.lowest())),
                Figures.show(Math.toDegrees(meter.highest()), "deg"));
    if (meter.gain() <= 0) {
      sheet.check(check.warn(message + " Its sign is opposite to the survey's."));
    } else {
      sheet.check(meter.settings() < least.value() ? check.warn(message) : check.judge(message));
    }
  }
}
