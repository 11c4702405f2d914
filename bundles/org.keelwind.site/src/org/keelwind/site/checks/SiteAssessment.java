package org.keelwind.site.checks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Value;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Site;
import org.keelwind.model.Tsunami;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.site.records.Sites;

/** The checks {@code site.*}. They read the model alone, and of the data only a digest. */
public final class SiteAssessment implements Analysis {
  static final Rule TSUNAMI =
      new Rule(
          "site.tsunami-resonance",
          "J.1",
          "No natural period is near a tsunami's",
          "The longest natural period < 5 minutes and < the tsunami's own; otherwise the resonant response needs a study.");

  private static final String MODES = "modes";

  /** In s (J.1). */
  private static final double SHORTEST_TSUNAMI = 300;

  @Override
  public List<Rule> rules() {
    return List.of(
        WindChecks.EXTREME,
        WindChecks.MEAN,
        TurbulenceCheck.RULE,
        WindChecks.INCLINATION,
        WindChecks.CYCLONE,
        WindChecks.VARIATION,
        DataChecks.LENGTH,
        DataChecks.DISTANCE,
        DataChecks.DRIFT,
        DataChecks.ESTIMATES,
        SoilChecks.SCOPE,
        SoilChecks.BORINGS,
        SoilChecks.CALIBRATION,
        SoilChecks.COVER,
        TSUNAMI);
  }

  @Override
  public List<Criterion> criteria() {
    return SiteCriteria.ALL;
  }

  @Override
  public List<String> requires() {
    return List.of(MODES);
  }

  @Override
  public Result run(AnalysisContext context) {
    Site site = Sites.of(context.project());
    var wind = new WindChecks(context, new SiteModel(site));
    Result.Builder result = Result.builder();
    Layout layout = context.project().getLayout();
    if (layout == null || layout.getUnits().isEmpty()) {
      Stream.of(WindChecks.EXTREME, WindChecks.MEAN, WindChecks.CYCLONE, TurbulenceCheck.RULE)
          .forEach(rule -> result.check(rule.on(site).notAssessed("No unit stands on the site.")));
    } else {
      addUnits(context, wind, result);
    }
    return result
        .check(Assessment.of(WindChecks.INCLINATION, site, wind::inclination))
        .check(Assessment.of(WindChecks.VARIATION, site, wind::variation))
        .checks(new DataChecks(context, site).all())
        .checks(new SoilChecks(context, site).all())
        .check(Assessment.of(TSUNAMI, site, check -> tsunami(check, context, site)))
        .build();
  }

  private static void addUnits(AnalysisContext context, WindChecks wind, Result.Builder result) {
    Farm farm = Farm.of(context);
    var turbulence = new TurbulenceCheck(context, farm);
    Set<Optional<Turbine>> seen = new HashSet<>();
    for (Unit unit : farm.layout().getUnits()) {
      Supplier<TurbineClass> turbine =
          () ->
              new TurbineClass(
                  context, Inputs.required(unit, Literals.UNIT__TURBINE, Turbine.class));
      if (seen.add(Optional.ofNullable(unit.getTurbine()))) {
        EObject element = unit.getTurbine() == null ? unit : unit.getTurbine();
        result
            .check(
                Assessment.of(
                    WindChecks.EXTREME, element, check -> wind.extreme(check, turbine.get())))
            .check(
                Assessment.of(WindChecks.MEAN, element, check -> wind.mean(check, turbine.get())))
            .check(
                Assessment.of(
                    WindChecks.CYCLONE, element, check -> wind.cyclone(check, turbine.get())));
      }
      result.check(
          Assessment.of(
              TurbulenceCheck.RULE, unit, check -> turbulence.assess(check, unit, turbine.get())));
    }
  }

  private static Check tsunami(Check.Builder check, AnalysisContext context, Site site) {
    Tsunami tsunami = site.getTsunami();
    if (tsunami == null) {
      return check.notApplicable("The site states no design tsunami.");
    }
    double[] periods =
        context.result(MODES).value("periods").map(Value::numbers).orElse(new double[0]);
    return resonance(
        check, periods, Inputs.number(tsunami, Literals.TSUNAMI__PERIOD, SHORTEST_TSUNAMI));
  }

  static Check resonance(Check.Builder check, double[] naturalPeriods, double tsunamiPeriod) {
    double longest = Arrays.stream(naturalPeriods).max().orElse(Double.NaN);
    double limit = Math.min(SHORTEST_TSUNAMI, tsunamiPeriod);
    String message =
        "The first unit's longest natural period is " + Figures.show(longest, "s") + ".";
    check.compare(longest, limit, "s");
    return longest >= limit
        ? check.warn(message + " Its resonance with a tsunami needs a study.")
        : check.pass(message);
  }
}
