package org.keelwind.blades.structure;

import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__PARKED_WIND_SPEED;
import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__TURBULENCE;
import static org.keelwind.model.KeelwindPackage.Literals.DESIGN_VALUES__WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__CYCLONE_WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__EXTREME_SHEAR_EXPONENT;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__TURBULENCE;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__WIND_HEIGHT;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.blades.Aero;
import org.keelwind.blades.Blade;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.Operation;
import org.keelwind.blades.power.PowerCurve;
import org.keelwind.model.DesignValues;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;

/** The loads that a blade's strength is screened for, without its weight. */
record StrengthCases(Blade blade, SteadyRotor rotor, Beam beam) {
  /**
   * One state of the blade.
   *
   * @param words ends a sentence that says where a ply is worst
   */
  record Case(String words, List<Patch> loads, double pitch, Criterion loadFactor) {}

  private static final String FACTORS = "IEC 61400-1:2019, Table 3";
  static final Criterion NORMAL =
      new Criterion(
          "blade.factor.normal", "normal load factor", 1.35, "", FACTORS, Standing.SECONDARY);
  static final Criterion ABNORMAL =
      new Criterion(
          "blade.factor.abnormal", "abnormal load factor", 1.1, "", FACTORS, Standing.SECONDARY);

  private static final double WIND_STEP = 2;

  /** The lull and the peak of the extreme operating gust, over its size (IEC 61400-1). */
  private static final double[] GUST_SHARES = {-0.268, 0, 0.74};

  private static final double GUST_FACTOR = 1.4;
  private static final double EXTREME_SHEAR = 0.11;

  /** A parked rotor that can yaw meets the wind within this many degrees. */
  private static final int YAW_ERROR = 15;

  /** The size of the extreme operating gust in m/s, without its cap by the 1-year wind. */
  static double gust(double wind, double turbulence, double diameter, double hubHeight) {
    double lengthScale = 0.7 * Math.min(hubHeight, 60);
    return 3.3 * turbulence * (0.75 * wind + 5.6) / (1 + 0.1 * diameter / lengthScale);
  }

  /** Along the power curve, with gusts that come before speed or pitch can change. */
  List<Case> operating() {
    Criterion factor = blade.context().criterion(NORMAL);
    double turbulence =
        Inputs.optionalNumber(blade.design(), BLADE_DESIGN__TURBULENCE)
            .orElseGet(
                () -> Inputs.number(blade.siteFor(BLADE_DESIGN__TURBULENCE), SITE__TURBULENCE));
    Coefficients tuned = Coefficients.of(blade, rotor);
    Aero twisting = new TwistingRotor(blade, rotor, beam);
    List<Case> cases = new ArrayList<>();
    for (PowerCurve.Point point :
        new PowerCurve(new Operation(blade).complete(), tuned, tuned.aero()).points(WIND_STEP)) {
      for (double share : GUST_SHARES) {
        double wind =
            Math.max(
                0,
                point.wind()
                    + share
                        * gust(point.wind(), turbulence, 2 * rotor.tipRadius(), blade.hubHeight()));
        String words =
            "at "
                + Figures.show(point.wind(), "m/s")
                + (share == 0
                    ? ""
                    : (share > 0 ? " in a gust to " : " in a lull to ")
                        + Figures.show(wind, "m/s"));
        for (Aero aero : List.of(tuned.aero(), twisting)) {
          cases.add(
              new Case(
                  words,
                  beam.running(aero.at(wind, point.speed(), point.pitch()), point.speed()),
                  point.pitch(),
                  factor));
        }
      }
    }
    return cases;
  }

  /** In the 50-year gust at the top of the rotor, from every side of the section. */
  List<Case> parked() {
    double shear = blade.ofSite(SITE__EXTREME_SHEAR_EXPONENT, EXTREME_SHEAR);
    double wind =
        Inputs.optionalNumber(blade.design(), BLADE_DESIGN__PARKED_WIND_SPEED)
                .orElseGet(() -> siteGust(shear))
            * Math.pow(1 + rotor.tipRadius() / blade.hubHeight(), shear);
    double pitch = new Operation(blade).parkedPitch();
    List<Case> cases = new ArrayList<>();
    for (int degrees = -180; degrees < 180; degrees += 5) {
      double turn = Math.toRadians(degrees);
      List<Patch> loads =
          Patch.of(rotor.loads(wind, blade.airDensity(), 0, pitch + turn)).stream()
              .map(patch -> patch.unpitched(turn))
              .toList();
      cases.add(
          new Case(
              "in %s from %d° off the shaft".formatted(Figures.show(wind, "m/s"), degrees),
              loads,
              pitch,
              blade.context().criterion(Math.abs(degrees) <= YAW_ERROR ? NORMAL : ABNORMAL)));
    }
    return cases;
  }

  private double siteGust(double shear) {
    Site site = blade.siteFor(BLADE_DESIGN__PARKED_WIND_SPEED);
    DesignValues fifty =
        site.getExtremes().stream()
            .filter(values -> values.getReturnPeriod() == ReturnPeriod.YEARS50)
            .findFirst()
            .orElseThrow(() -> new NotAssessedException(site, "has no 50-year values"));
    double wind =
        Math.max(
            Inputs.number(fifty, DESIGN_VALUES__WIND_SPEED),
            Inputs.number(site, SITE__CYCLONE_WIND_SPEED, 0));
    return GUST_FACTOR
        * wind
        * Math.pow(blade.hubHeight() / Inputs.number(site, SITE__WIND_HEIGHT), shear);
  }
}
