package org.keelwind.site.checks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.Derivation;
import org.keelwind.model.DerivedValue;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.sea.GeoPoint;
import org.keelwind.site.climate.Metocean;
import org.keelwind.site.hazards.Cyclones;
import org.keelwind.site.origin.Digest;
import org.keelwind.site.origin.StoredValues;
import org.keelwind.site.records.Sites;

/** Whether the site's data are long and near enough, and still those that its values came from. */
record DataChecks(AnalysisContext context, Site site) {
  static final Rule LENGTH =
      new Rule(
          "site.record-length",
          "6.4.2, F.1",
          "The data cover enough years",
          "The time really covered ≥ 30 years where cyclones occur; elsewhere it warns below the criterion.");
  static final Rule DISTANCE =
      new Rule(
          "site.record-distance",
          "6.4.2",
          "The data were taken near the site",
          "The great-circle distance from site to record < 50 km.");
  static final Rule DRIFT =
      new Rule(
          "site.drift",
          "6.4.1",
          "Derived values still follow from the data",
          "The SHA-256 of data and settings, and each value, are as they were recorded when the values were derived.");
  static final Rule ESTIMATES =
      new Rule(
          "site.estimates",
          "6.4.2",
          "The fits behind the derived values raised no doubt",
          "Repeats what the analysis doubted, such as an estimate below what was measured.");

  List<Check> all() {
    List<Check> checks = new ArrayList<>();
    if (site.getRecords().isEmpty()) {
      checks.add(DISTANCE.on(site).notAssessed("The site has no metocean records."));
    }
    site.getRecords()
        .forEach(
            record ->
                checks.add(Assessment.of(DISTANCE, record, check -> distance(check, record))));
    Set<String> analyses = new LinkedHashSet<>(List.of(Metocean.ID));
    if (site.getBestTracks() != null) {
      analyses.add(Cyclones.ID);
    }
    site.getDerivations()
        .forEach(derivation -> analyses.add(String.valueOf(derivation.getAnalysis())));
    for (String analysis : analyses) {
      checks.add(Assessment.of(LENGTH, site, check -> length(check, derivation(analysis))));
      checks.add(Assessment.of(DRIFT, site, check -> drift(check, derivation(analysis))));
      checks.add(Assessment.of(ESTIMATES, site, check -> estimates(check, derivation(analysis))));
    }
    return checks;
  }

  private Derivation derivation(String analysis) {
    return site.getDerivations().stream()
        .filter(derivation -> analysis.equals(derivation.getAnalysis()))
        .findFirst()
        .orElseThrow(
            () ->
                new NotAssessedException(
                    site,
                    "has no values derived from data; link the data and use 'run "
                        + analysis
                        + " --apply'"));
  }

  private Check distance(Check.Builder check, MetoceanRecord record) {
    Criterion limit = context.criterion(SiteCriteria.RECORD_DISTANCE);
    var taken =
        new GeoPoint(
            Inputs.number(record, Literals.METOCEAN_RECORD__LATITUDE),
            Inputs.number(record, Literals.METOCEAN_RECORD__LONGITUDE));
    double distance = Sites.position(site).distanceTo(taken);
    return check
        .using(limit)
        .compare(distance, limit.value(), "m")
        .judgeStrictly(
            "The record is from "
                + Figures.show(distance / 1000, "km")
                + " off the site."
                + (Boolean.TRUE.equals(record.getSynthetic()) ? " It is synthetic." : ""));
  }

  private Check length(Check.Builder check, Derivation derivation) {
    boolean cyclones = WindChecks.hasCyclones(site);
    Criterion least =
        context.criterion(cyclones ? SiteCriteria.CYCLONE_YEARS : SiteCriteria.RECORD_YEARS);
    double years = Inputs.number(derivation, Literals.DERIVATION__YEARS);
    String message =
        "The data of '%s' cover %s years; %s are needed."
            .formatted(derivation.getAnalysis(), Figures.show(years), Figures.show(least.value()));
    check.using(least).compare(least.value(), years, "year");
    return cyclones || years >= least.value() ? check.judge(message) : check.warn(message);
  }

  private Check drift(Check.Builder check, Derivation derivation) {
    String analysis = String.valueOf(derivation.getAnalysis());
    String remedy = " 'run " + analysis + " --apply' derives them again.";
    try {
      String digest =
          switch (analysis) {
            case Metocean.ID -> Digest.ofMetocean(site, site.getRecords());
            case Cyclones.ID -> Digest.ofCyclones(site);
            default ->
                throw new NotAssessedException(
                    site, "has values from '" + analysis + "', whose data are not known");
          };
      if (!digest.equals(derivation.getDigest())) {
        return check.fail(
            "The data or their settings have changed since the values were derived." + remedy);
      }
    } catch (InputException e) {
      return check.notAssessed("The data cannot be read: " + e.getMessage());
    }
    List<String> changed = new ArrayList<>();
    for (DerivedValue value : derivation.getValues()) {
      String now = StoredValues.text(site, String.valueOf(value.getName()));
      if (!now.equals(value.getValue())) {
        changed.add("%s is %s, derived as %s".formatted(value.getName(), now, value.getValue()));
      }
    }
    if (derivation.getValues().isEmpty()) {
      return check.notAssessed("The derivation lists no values." + remedy);
    }
    return changed.isEmpty()
        ? check.pass(
            "All %d values are as derived from %s."
                .formatted(derivation.getValues().size(), derivation.getSource()))
        : check.fail("Values differ from their data: " + String.join("; ", changed) + "." + remedy);
  }

  private static Check estimates(Check.Builder check, Derivation derivation) {
    return derivation.getWarnings() == null
        ? check.pass("The fits of '" + derivation.getAnalysis() + "' raised no doubt.")
        : check.warn("When the values were derived: " + derivation.getWarnings());
  }
}
