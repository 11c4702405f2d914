package org.keelwind.site.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.Anchor;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.ProbeKind;
import org.keelwind.model.Site;
import org.keelwind.model.SoilSurvey;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** The soil survey against 6.4.7. */
record SoilChecks(AnalysisContext context, Site site) {
  static final Rule SCOPE =
      new Rule(
          "site.soil-scope",
          "6.4.7",
          "The soil survey has all its parts",
          "Geological, bathymetric and geophysical surveys are made, and liquefaction is assessed.");
  static final Rule BORINGS =
      new Rule(
          "site.soil-borings",
          "6.4.7",
          "Enough anchor positions are bored",
          "Anchor positions with a boring of their own ≥ 10 % of all, and at least one.");
  static final Rule CALIBRATION =
      new Rule(
          "site.soil-cpt",
          "6.4.7",
          "One CPT is beside a boring",
          "The least distance from a CPT to a boring ≤ the criterion.");
  static final Rule COVER =
      new Rule(
          "site.soil-cover",
          "6.4.7",
          "Every anchor position is probed",
          "Each has a boring or a CPT within reach; the clause asks it in principle, so it warns.");

  /** Anchors closer than this, in m, share a position. */
  private static final double SHARED = 1;

  /** So that 10 % of 30 is 3. */
  private static final double ROUNDING = 1e-9;

  List<Check> all() {
    return List.of(
        Assessment.of(SCOPE, site, this::scope), Assessment.of(BORINGS, site, this::borings),
        Assessment.of(CALIBRATION, site, this::calibration),
            Assessment.of(COVER, site, this::cover));
  }

  private SoilSurvey survey() {
    return Inputs.required(site, Literals.SITE__SOIL_SURVEY, SoilSurvey.class);
  }

  private List<Vec3> probes(ProbeKind... kinds) {
    return survey().getProbes().stream()
        .filter(
            probe ->
                List.of(kinds)
                    .contains(Inputs.required(probe, Literals.SOIL_PROBE__KIND, ProbeKind.class)))
        .map(
            probe ->
                new Vec3(
                    Inputs.number(probe, Literals.SOIL_PROBE__X),
                    Inputs.number(probe, Literals.SOIL_PROBE__Y),
                    0))
        .toList();
  }

  private List<Vec3> anchors() {
    Layout layout = Farm.of(context).layout();
    List<Vec3> anchors = new ArrayList<>();
    for (Unit unit : layout.getUnits()) {
      Pose place = SiteModel.placeOf(unit);
      for (MooringPoint point :
          Inputs.required(unit, Literals.UNIT__MOORING, Mooring.class).getPoints()) {
        var own =
            new Vec3(
                Inputs.number(point, Literals.MOORING_POINT__X),
                Inputs.number(point, Literals.MOORING_POINT__Y),
                0);
        Vec3 at = place.position().plus(place.rotation().apply(own));
        if (point instanceof Anchor && nearest(at, anchors) > SHARED) {
          anchors.add(at);
        }
      }
    }
    if (anchors.isEmpty()) {
      throw new NotAssessedException(layout, "has no anchors");
    }
    return anchors;
  }

  private static double distance(Vec3 a, Vec3 b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static double nearest(Vec3 point, List<Vec3> others) {
    return others.stream()
        .mapToDouble(other -> distance(point, other))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Check scope(Check.Builder check) {
    List<EAttribute> parts =
        List.of(
            Literals.SOIL_SURVEY__GEOLOGICAL,
            Literals.SOIL_SURVEY__BATHYMETRIC,
            Literals.SOIL_SURVEY__GEOPHYSICAL,
            Literals.SOIL_SURVEY__LIQUEFACTION_ASSESSED);
    List<String> lacking =
        parts.stream()
            .filter(part -> Boolean.FALSE.equals(survey().eGet(part)))
            .map(Elements::words)
            .toList();
    if (!lacking.isEmpty()) {
      return check.fail("The survey states as not done: " + String.join(", ", lacking) + ".");
    }
    parts.forEach(part -> Inputs.required(survey(), part, Boolean.class));
    return check.pass("The survey states all its parts as done.");
  }

  /** A boring stands for the one anchor position that is nearest to it. */
  private Check borings(Check.Builder check) {
    List<Vec3> borings = probes(ProbeKind.BORING);
    List<Vec3> anchors = anchors();
    Criterion share = context.criterion(SiteCriteria.BORED_SHARE);
    Criterion reach = context.criterion(SiteCriteria.PROBE_REACH);
    long bored =
        borings.stream()
            .filter(boring -> nearest(boring, anchors) <= reach.value())
            .map(
                boring ->
                    Collections.min(
                        anchors, Comparator.comparingDouble(anchor -> distance(anchor, boring))))
            .distinct()
            .count();
    int needed = (int) Math.max(1, Math.ceil(share.value() * anchors.size() - ROUNDING));
    return check
        .using(share, reach)
        .compare(needed, bored, "")
        .judge(
            "%d of %d anchor positions are bored; %d must be."
                .formatted(bored, anchors.size(), needed));
  }

  private Check calibration(Check.Builder check) {
    List<Vec3> borings = probes(ProbeKind.BORING);
    Criterion limit = context.criterion(SiteCriteria.PAIR_DISTANCE);
    List<Vec3> tests = probes(ProbeKind.CONE_PENETRATION);
    if (tests.isEmpty() && !borings.isEmpty()) {
      return check.notApplicable("The survey has no CPT to calibrate.");
    }
    double least =
        tests.stream()
            .mapToDouble(test -> nearest(test, borings))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return borings.isEmpty()
        ? check.fail("The survey has no boring.")
        : check
            .using(limit)
            .compare(least, limit.value(), "m")
            .judge("The nearest CPT is " + Figures.show(least, "m") + " from a boring.");
  }

  private Check cover(Check.Builder check) {
    List<Vec3> probes = probes(ProbeKind.BORING, ProbeKind.CONE_PENETRATION);
    Criterion reach = context.criterion(SiteCriteria.PROBE_REACH);
    List<Vec3> anchors = anchors();
    long probed =
        anchors.stream().filter(anchor -> nearest(anchor, probes) <= reach.value()).count();
    String message =
        "%d of %d anchor positions have a boring or a CPT.".formatted(probed, anchors.size());
    check.using(reach).compare(anchors.size(), probed, "");
    return probed == anchors.size() ? check.pass(message) : check.warn(message);
  }
}
