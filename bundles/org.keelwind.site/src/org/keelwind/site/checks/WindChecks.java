package org.keelwind.site.checks;

import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.hazards.Cyclones;

/** The site's wind against a turbine's class (6.4.3), and against what the load factors assume. */
record WindChecks(AnalysisContext context, SiteModel site) {
  static final Rule EXTREME =
      new Rule(
          "site.extreme-wind",
          "6.4.3.1",
          "The 50-year wind is within the turbine's class",
          "V50 at the hub, raised by √(ρ/1.225) in denser air, ≤ Vref.");
  static final Rule MEAN =
      new Rule(
          "site.mean-wind",
          "6.4.3.1",
          "The mean wind is within the turbine's class",
          "The mean at the hub ≤ Vave. It warns if a wind from Vave to 2·Vave is exceeded more often than in the class's Rayleigh distribution.");
  static final Rule INCLINATION =
      new Rule(
          "site.inclination",
          "6.4.3.2",
          "The flow is level enough",
          "|mean inclination| ≤ the limit.");
  static final Rule CYCLONE =
      new Rule(
          "site.cyclone-class",
          "6.2",
          "Class and design wind cover the cyclones",
          "The 50-year cyclone wind at the hub ≤ Vref, which is 57 m/s in class T, and ≤ the site's 50-year design wind.");
  static final Rule VARIATION =
      new Rule(
          "site.wind-variation",
          "7.6.2.2",
          "The yearly highest wind varies as little as the load factors assume",
          "Its coefficient of variation < 15 %; above that Annex G applies.");

  private static final double STANDARD_AIR = 1.225;
  private static final int SPEEDS = 10;

  private double atHub(double speed, TurbineClass turbine, double shear) {
    return speed
        * MarineWind.heightFactor(
            Inputs.number(site.site(), Literals.SITE__WIND_HEIGHT), turbine.hubHeight(), shear);
  }

  private double designWind() {
    return Inputs.number(site.extremes(ReturnPeriod.YEARS50), Literals.DESIGN_VALUES__WIND_SPEED);
  }

  private double extremeAtHub(double speed, TurbineClass turbine) {
    return atHub(speed, turbine, site.extremeShear())
        * Math.sqrt(Math.max(1, site.airDensity() / STANDARD_AIR));
  }

  Check extreme(Check.Builder check, TurbineClass turbine) {
    double wind = extremeAtHub(designWind(), turbine);
    double reference = turbine.referenceSpeed(check);
    return check
        .compare(wind, reference, "m/s")
        .judge(
            "The 50-year wind at the hub is %s; the class allows %s."
                .formatted(Figures.show(wind, "m/s"), Figures.show(reference, "m/s")));
  }

  Check mean(Check.Builder check, TurbineClass turbine) {
    double mean =
        atHub(
            Inputs.number(site.site(), Literals.SITE__MEAN_WIND_SPEED),
            turbine,
            site.normalShear());
    double allowed = turbine.meanSpeed(check);
    String message =
        "The mean wind at the hub is %s; the class allows %s."
            .formatted(Figures.show(mean, "m/s"), Figures.show(allowed, "m/s"));
    check.compare(mean, allowed, "m/s");
    if (mean > allowed) {
      return check.fail(message);
    }
    Weibull actual = withMean(mean, Inputs.number(site.site(), Literals.SITE__WEIBULL_SHAPE));
    Weibull design = withMean(allowed, 2);
    boolean stronger =
        IntStream.rangeClosed(0, SPEEDS)
            .mapToDouble(i -> allowed * (1 + i / (double) SPEEDS))
            .anyMatch(v -> actual.exceedance(v) > design.exceedance(v));
    return stronger
        ? check.warn(message + " But strong winds are more frequent than in the class.")
        : check.judge(message);
  }

  private static Weibull withMean(double mean, double shape) {
    return new Weibull(mean / new Weibull(1, shape, 0).mean(), shape, 0);
  }

  Check inclination(Check.Builder check) {
    Criterion limit = context.criterion(SiteCriteria.INCLINATION);
    double angle =
        Math.abs(Math.toDegrees(Inputs.number(site.site(), Literals.SITE__FLOW_INCLINATION)));
    return check
        .using(limit)
        .compare(angle, limit.value(), "deg")
        .judge("The wind is inclined by " + Figures.show(angle, "deg") + ".");
  }

  static boolean hasCyclones(Site site) {
    return site.getCycloneWindSpeed() != null
        || Inputs.required(site, Literals.SITE__TROPICAL_CYCLONES, Boolean.class);
  }

  Check cyclone(Check.Builder check, TurbineClass turbine) {
    if (!hasCyclones(site.site())) {
      return check.notApplicable("The site has no tropical cyclones.");
    }
    double stated = Inputs.number(site.site(), Literals.SITE__CYCLONE_WIND_SPEED);
    if (site.site().getDerivations().stream()
        .anyMatch(origin -> "cyclones".equals(origin.getAnalysis()))) {
      check.using(context.criterion(Cyclones.SURFACE_RATIO));
    }
    double wind = extremeAtHub(stated, turbine);
    double reference = turbine.referenceSpeed(check);
    String message =
        "The 50-year cyclone wind at the hub is %s; the class allows %s."
            .formatted(Figures.show(wind, "m/s"), Figures.show(reference, "m/s"));
    if (wind > reference) {
      boolean tropical = wind <= context.criterion(SiteCriteria.CLASS_T).value();
      return check
          .compare(wind, reference, "m/s")
          .fail(message + (tropical ? " Class T would do." : " It needs class S."));
    }
    return stated > designWind()
        ? check
            .compare(stated, designWind(), "m/s")
            .fail(
                "The site's 50-year design wind is below its cyclone wind of "
                    + Figures.show(stated, "m/s")
                    + ".")
        : check.compare(wind, reference, "m/s").judge(message);
  }

  /** Where cyclones occur their own variation counts, and else the record's. */
  Check variation(Check.Builder check) {
    Criterion limit = context.criterion(SiteCriteria.WIND_VARIATION);
    double variation =
        hasCyclones(site.site()) && site.site().getCycloneWindVariation() != null
            ? Math.max(
                Inputs.number(site.site(), Literals.SITE__CYCLONE_WIND_VARIATION),
                Inputs.number(site.site(), Literals.SITE__WIND_VARIATION, 0))
            : Inputs.number(site.site(), Literals.SITE__WIND_VARIATION);
    String message =
        "The yearly highest wind varies by " + Figures.show(100 * variation, "%") + ".";
    check.using(limit).compare(variation, limit.value(), "");
    return variation < limit.value()
        ? check.pass(message)
        : check.warn(
            message
                + " The load factors of DLC 6.1 and 6.2 do not cover that: raise them, or add DLC G.1 and G.2.");
  }
}
