package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.model.Unit;
import org.keelwind.mooring.Surroundings.Gap;

/** The things that a unit keeps clear of in plan (3.50, 7.6.4), each with its rules. */
enum Clearance {
  NEIGHBOURS("neighbours", "neighbours", "The layout has one unit."),
  LINES("lines", "neighbours' lines", "The layout has one unit."),
  ZONES("zones", "exclusion zones", "The layout has no exclusion zone."),
  BOUNDARY("boundary", "the site boundary", "The layout has no boundary.");

  private final Rule intact;
  private final Rule damaged;
  private final String absence;

  Clearance(String key, String what, String absence) {
    String method =
        "The gap in plan from the ground that the unit can cover to "
            + what
            + " ≥ the least clearance.";
    intact = new Rule("mooring.clearance." + key, "7.6.4", "Intact clearance to " + what, method);
    damaged =
        new Rule(
            "redundancy.clearance." + key,
            "3.50, K",
            "Clearance to " + what + " with a line lost",
            method);
    this.absence = absence;
  }

  Rule intact() {
    return intact;
  }

  Rule damaged() {
    return damaged;
  }

  /** Why there is nothing of this kind to keep clear of, if that is so. */
  Optional<String> absence(AnalysisContext context) {
    boolean present =
        switch (this) {
          case NEIGHBOURS, LINES -> Farm.of(context).layout().getUnits().size() > 1;
          case ZONES -> Surroundings.of(context).hasExclusions();
          case BOUNDARY -> Surroundings.of(context).hasBoundary();
        };
    return present ? Optional.empty() : Optional.of(absence);
  }

  private record Nearest(String what, Gap gap, String when) {}

  /** On the least gap of any of the footprints, whose names say how they come about. */
  Check judge(
      Check.Builder check,
      Unit unit,
      List<Footprint> footprints,
      String disclaimer,
      AnalysisContext context) {
    Criterion least = context.criterion(MooringCriteria.CLEARANCE);
    Surroundings around = Surroundings.of(context);
    List<Nearest> found = new ArrayList<>();
    for (Footprint footprint : footprints) {
      String when = footprint.whole().name();
      found.add(
          new Nearest(
              "The unit",
              gap(around, unit, this == LINES ? footprint.hull() : footprint.whole(), found),
              when));
      if (this != NEIGHBOURS) {
        footprint
            .lines()
            .forEach(
                line ->
                    found.add(
                        new Nearest(
                            "The line " + line.name(), gap(around, unit, line, found), when)));
      }
    }
    Nearest worst =
        found.stream()
            .min(Comparator.comparingDouble(one -> one.gap().width()))
            .orElseThrow(() -> new NotAssessedException("No position was found to check this at."));
    Gap gap = worst.gap();
    String reach =
        gap.width() > 0 ? " keeps " + Figures.show(gap.width(), "m") + " from " : " can reach ";
    return check
        .using(least)
        .compare(least.value(), gap.width(), "m")
        .judge(
            worst.what()
                + reach
                + gap.to()
                + worst.when()
                + "; required clearance "
                + Figures.show(least.value(), "m")
                + "."
                + disclaimer);
  }

  private Gap gap(Surroundings around, Unit unit, Ground own, List<Nearest> found) {
    double within =
        found.stream().mapToDouble(one -> one.gap().width()).min().orElse(Double.POSITIVE_INFINITY);
    return switch (this) {
      case NEIGHBOURS -> around.toNeighbour(unit, own.at(unit), within);
      case LINES -> around.toNeighboursLine(unit, own.at(unit), within);
      case ZONES -> around.toExclusion(own.at(unit));
      case BOUNDARY -> around.toBoundary(own.at(unit));
    };
  }
}
