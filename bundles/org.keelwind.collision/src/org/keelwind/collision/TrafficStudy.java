package org.keelwind.collision;

import static org.keelwind.collision.CollisionOptions.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.collision.traffic.Survey;
import org.keelwind.collision.traffic.TrafficSource;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Site;
import org.keelwind.model.Traffic;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.physics.collision.CollisionRisk;
import org.keelwind.physics.collision.SitePlane;

/**
 * The site's traffic, read for the layout.
 *
 * @param radius within which passages count, in m
 * @param assumed the criteria that stand in for values that the project does not give
 */
record TrafficStudy(
    Traffic traffic,
    Survey survey,
    double days,
    double radius,
    double deviation,
    double avoidanceFailure,
    List<Criterion> assumed) {
  /** The share of the stated days that the reports must cover. */
  private static final double LEAST_COVER = 0.8;

  /** A radius of fewer σ cuts off passages that add to P1. */
  private static final double LEAST_RADIUS = 5;

  static TrafficStudy of(AnalysisContext context, Layout layout, Traffic traffic)
      throws InputException {
    TrafficSource source = source(context, layout, traffic);
    Survey survey = source.survey(context::progress);
    double days =
        given(context, CollisionOptions.OBSERVED_DAYS, traffic, Literals.TRAFFIC__OBSERVED_DAYS)
            .orElse(survey.coveredDays());
    if (days == 0) {
      throw new NotAssessedException(
          traffic,
          "does not show the time that it covers; set its observed days, or give --observed-days");
    }
    List<Criterion> assumed = new ArrayList<>();
    double deviation =
        given(context, CollisionOptions.SIGMA, traffic, Literals.TRAFFIC__TRACK_DEVIATION)
            .orElseGet(() -> assume(context.criterion(CollisionRules.TRACK_DEVIATION), assumed));
    double failure =
        Inputs.optionalNumber(traffic, Literals.TRAFFIC__AVOIDANCE_FAILURE)
            .orElseGet(() -> assume(context.criterion(CollisionRules.AVOIDANCE_FAILURE), assumed));
    return new TrafficStudy(
        traffic,
        survey,
        days,
        source.radius().orElse(TrafficSource.USUAL_RADIUS),
        deviation,
        failure,
        List.copyOf(assumed));
  }

  private static double assume(Criterion criterion, List<Criterion> assumed) {
    assumed.add(criterion);
    return criterion.value();
  }

  private static TrafficSource source(AnalysisContext context, Layout layout, Traffic traffic) {
    Optional<double[]> at = context.option(CollisionOptions.AT);
    Site site = Inputs.required(layout, Literals.LAYOUT__SITE, Site.class);
    return new TrafficSource(
        ProjectFiles.resolve(
            traffic, Inputs.required(traffic, Literals.DATA_FILE__PATH, String.class)),
        TableSettings.of(traffic, context),
        at.map(degrees -> Math.toRadians(degrees[0]))
            .orElseGet(() -> Inputs.number(site, Literals.SITE__LATITUDE, Double.NaN)),
        at.map(degrees -> Math.toRadians(degrees[1]))
            .orElseGet(() -> Inputs.number(site, Literals.SITE__LONGITUDE, Double.NaN)),
        layout.getUnits().stream()
            .map(
                unit ->
                    new SitePlane.Place(
                        Inputs.number(unit, Literals.UNIT__X),
                        Inputs.number(unit, Literals.UNIT__Y)))
            .toList(),
        given(context, CollisionOptions.RADIUS, traffic, Literals.TRAFFIC__RADIUS));
  }

  CollisionRisk.Exposure exposure(double width) {
    return new CollisionRisk.Exposure(width, deviation, days, avoidanceFailure);
  }

  /** Says so where the traffic is made up. */
  String caveat() {
    return Boolean.TRUE.equals(traffic.getSynthetic()) ? " The traffic is synthetic." : "";
  }

  /** Whether the data is enough to rest a waiver on. */
  Check sufficiency(Criterion leastDays) {
    List<String> doubts = new ArrayList<>();
    if (days < leastDays.value()) {
      doubts.add("That is short for scaling to a year.");
    }
    if (survey.coveredDays() > 0 && survey.coveredDays() < LEAST_COVER * days) {
      doubts.add("Its reports cover only " + Figures.show(survey.coveredDays()) + " days.");
    }
    doubts.addAll(survey.doubts());
    if (survey.passages().stream().anyMatch(passages -> passages.size() == 0)) {
      doubts.add("No ship passes within the radius of a unit: does the data cover the site?");
    }
    if (radius < LEAST_RADIUS * deviation) {
      doubts.add("The radius is less than five times σ, which leaves out part of P1.");
    }
    if (assumed.contains(CollisionRules.TRACK_DEVIATION)) {
      doubts.add("The deviation of a track, σ, is not given.");
    }
    Check.Builder check =
        CollisionRules.OBSERVATION
            .on(traffic)
            .using(leastDays)
            .compare(leastDays.value(), days, "day");
    String covers = "The traffic data stands for " + Figures.show(days) + " days." + caveat();
    return doubts.isEmpty()
        ? check.pass(covers)
        : check.warn(covers + " " + String.join(" ", doubts));
  }
}
