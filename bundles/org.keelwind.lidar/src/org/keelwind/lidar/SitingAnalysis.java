package org.keelwind.lidar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** What to settle before a campaign: sectors (10.4.2), range (6.1) and pre-tilt (Annex C). */
public final class SitingAnalysis extends LidarAnalysis {
  static final Rule SPACING =
      rule(
          "spacing",
          "10.4.2",
          "Neighbours stand far enough from the lidar's turbine",
          "The distance to each turbine or obstacle, less the excursion, > 2 of its diameters.");
  static final Rule SECTOR =
      rule(
          "sector",
          "10.4.2",
          "A measurement sector remains",
          "The sectors of (24) to (29), and those seen to be disturbed, leave some directions.");
  static final Rule RANGE =
      rule(
          "range",
          "6.1",
          "The lidar measures at the distance that a power curve needs",
          "The range, less the head's distance from the rotor, is 2 to 4 rotor diameters.");
  static final Criterion CLEARANCE =
      limit("clearance", "least distance of a neighbour in its diameters", 2, "", "10.4.2");
  static final Criterion NEAREST = limit("nearest", "least range in diameters", 2, "", "6.1");
  static final Criterion FARTHEST = limit("farthest", "largest range in diameters", 4, "", "6.1");

  @Override
  public List<Rule> rules() {
    return List.of(SPACING, SECTOR, RANGE);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(CLEARANCE, NEAREST, FARTHEST);
  }

  @Override
  boolean covers(NacelleLidar lidar) {
    return lidar.getCampaign() != null;
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    LidarCampaign campaign = campaign(lidar);
    sheet.attempt(
        campaign,
        List.of(SPACING, SECTOR),
        () -> {
          Exclusions exclusions = Exclusions.of(lidar);
          neighbours(campaign, exclusions, sheet);
          sectors(campaign, exclusions.free(), sheet);
        });
    sheet.attempt(campaign, List.of(RANGE), () -> range(campaign, sheet));
    try {
      preTilt(lidar, campaign, sheet);
    } catch (NotAssessedException e) {
      sheet.notes(campaign, List.of("There is no pre-tilt. " + e.getMessage()));
    }
  }

  private static void neighbours(LidarCampaign campaign, Exclusions exclusions, Sheet sheet) {
    Criterion clearance = sheet.criterion(CLEARANCE);
    if (exclusions.neighbours().isEmpty()) {
      sheet.check(SPACING.on(campaign).notApplicable("There is no neighbour or obstacle."));
      return;
    }
    Table.Builder table =
        sheet
            .table(campaign, "excluded", "excluded sectors")
            .column("Neighbour", "")
            .column("Least distance", "m")
            .column("Diameter", "m");
    List.of("Bearing", "Width", "From", "To").forEach(name -> table.column(name, "deg"));
    for (Exclusions.Neighbour one : exclusions.neighbours()) {
      table.row(
          Elements.label(one.element()),
          one.distance(),
          one.diameter(),
          Math.toDegrees(one.bearing()),
          Math.toDegrees(one.width()),
          Math.toDegrees(one.sector().start()),
          Math.toDegrees(one.sector().end()));
    }
    sheet.table(table);
    Exclusions.Neighbour nearest =
        Collections.min(
            exclusions.neighbours(),
            Comparator.comparingDouble(one -> one.distance() / one.diameter()));
    sheet.check(
        SPACING
            .on(campaign)
            .using(clearance)
            .compare(clearance.value() * nearest.diameter(), nearest.distance(), "m")
            .judgeStrictly(
                "'%s' is %s of its diameters away."
                    .formatted(
                        Elements.label(nearest.element()),
                        Figures.show(nearest.distance() / nearest.diameter()))));
  }

  private static void sectors(LidarCampaign campaign, List<Sector> free, Sheet sheet) {
    Table.Builder table = sheet.table(campaign, "free", "measurement sector");
    List.of("From", "To", "Width").forEach(name -> table.column(name, "deg"));
    for (Sector one : free) {
      table.row(
          Math.toDegrees(one.start()), Math.toDegrees(one.end()), Math.toDegrees(one.width()));
    }
    sheet.table(table);
    double width = free.stream().mapToDouble(Sector::width).sum();
    sheet.angle(campaign, "freeWidth", width);
    Chart.Curve curve =
        Sheet.curve(
            "Free",
            Chart.Style.AREA,
            IntStream.rangeClosed(0, 720).mapToObj(i -> i / 2.0).toList(),
            degrees -> degrees,
            degrees -> Exclusions.holds(free, Math.toRadians(degrees)) ? 1 : 0);
    sheet
        .result()
        .chart(
            new Chart(
                sheet.key(campaign, "free"),
                Elements.label(campaign) + ": measurement sector",
                Chart.Kind.ROSE,
                new Chart.Axis("Wind from", "deg"),
                new Chart.Axis("Free", ""),
                List.of(curve)));
    sheet.notes(campaign, List.of("The terrain (10.4.3) is taken to be flat or open sea."));
    sheet.check(
        free.isEmpty()
            ? SECTOR.on(campaign).fail("Every direction is excluded.")
            : SECTOR.on(campaign).pass(Figures.show(Math.toDegrees(width), "deg") + " are free."));
  }

  private static void range(LidarCampaign campaign, Sheet sheet) {
    Mounting mounting = Mounting.of(campaign);
    double ahead =
        mounting.range() - Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__HEAD_SETBACK);
    double diameters = ahead / mounting.diameter();
    Criterion nearest = sheet.criterion(NEAREST);
    Criterion farthest = sheet.criterion(FARTHEST);
    Check.Builder check = RANGE.on(campaign).using(nearest, farthest);
    if (diameters * diameters < nearest.value() * farthest.value() || diameters <= 0) {
      check.compare(nearest.value(), diameters, "");
    } else {
      check.compare(diameters, farthest.value(), "");
    }
    sheet.check(check.judge("It measures " + Figures.show(diameters) + " diameters upwind."));
  }

  /** C.2, positive downwards, as the inclinometer reads it at a standstill. */
  private static void preTilt(NacelleLidar lidar, LidarCampaign campaign, Sheet sheet) {
    double forHeight =
        Math.atan(
            Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__HEAD_HEIGHT)
                / Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__RANGE));
    double forThrust =
        Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__OPERATING_TILT)
            - Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__STANDSTILL_TILT);
    double total = -Inclinometer.tilt(lidar).indicated(-forHeight - forThrust);
    sheet.angle(campaign, "preTiltForHeight", forHeight);
    sheet.angle(campaign, "preTiltForNacelle", forThrust);
    sheet.angle(campaign, "preTiltForInclinometer", total - forHeight - forThrust);
    sheet.angle(campaign, "preTilt", total);
  }
}
