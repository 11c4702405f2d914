package org.keelwind.campaign.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.TurbulenceCategories;
import org.keelwind.core.scenario.WindCase.Gust;
import org.keelwind.core.steady.WindProfile;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Turbine;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.statistics.Weibull;

/** The hub winds of a design, in m/s, and the wind models of IEC 61400-1. */
record Winds(Setting setting) {
  /** The widest step of 7.4.1. */
  private static final double STEP = 2;

  private static final double REDUCED_STEP = 6;

  /** A range of wind speeds, with the one that stands for it. */
  record Bin(double speed, double low, double high) {}

  private Controller controller() {
    return Inputs.required(
        setting.unit().turbine().turbine(), Literals.TURBINE__CONTROLLER, Controller.class);
  }

  double cutIn() {
    return Inputs.number(controller(), Literals.CONTROLLER__CUT_IN_WIND_SPEED);
  }

  double cutOut() {
    return Inputs.number(controller(), Literals.CONTROLLER__CUT_OUT_WIND_SPEED);
  }

  double finePitch() {
    return Inputs.number(controller(), Literals.CONTROLLER__FINE_PITCH, 0);
  }

  double rated() {
    TurbineModel turbine = setting.unit().turbine();
    return rounded(
        turbine
            .schedule()
            .ratedWindSpeed()
            .orElseThrow(
                () ->
                    new NotAssessedException(turbine.turbine(), "never reaches its rated power")));
  }

  static double rounded(double speed) {
    return Math.rint(10 * speed) / 10;
  }

  /** From cut-in through rated to cut-out. */
  List<Double> range() {
    return Stream.concat(
            steps(cutIn(), rated(), STEP).stream(), steps(rated(), cutOut(), STEP).stream())
        .distinct()
        .toList();
  }

  /** That range; in the reduced preset only rated and cut-out. */
  List<Double> rangeOrEnds() {
    return setting.pick(range(), Stream.of(rated(), cutOut()).distinct().toList());
  }

  /** That range; in the reduced preset only rated. */
  List<Double> rangeOrRated() {
    return setting.pick(range(), List.of(rated()));
  }

  /** Vr ± 2 m/s with Vr itself, and these others; in the reduced preset only rated. */
  List<Double> aroundRated(double... others) {
    var near =
        DoubleStream.of(-STEP, 0, STEP)
            .map(off -> Math.max(cutIn(), Math.min(cutOut(), rounded(rated() + off))));
    return setting.pick(
        DoubleStream.concat(near, DoubleStream.of(others)).sorted().distinct().boxed().toList(),
        List.of(rated()));
  }

  private static List<Double> steps(double from, double to, double widest) {
    int count = Math.max(1, (int) Math.ceil((to - from) / widest - 1e-9));
    return IntStream.rangeClosed(0, count)
        .mapToObj(i -> i == 0 ? from : i == count ? to : rounded(from + (to - from) * i / count))
        .toList();
  }

  /** Classes that fill a range; none if it is empty. */
  List<Bin> bins(double from, double to) {
    List<Double> edges = to > from ? steps(from, to, setting.pick(STEP, REDUCED_STEP)) : List.of();
    return IntStream.range(1, edges.size())
        .mapToObj(
            i ->
                new Bin(
                    rounded((edges.get(i - 1) + edges.get(i)) / 2), edges.get(i - 1), edges.get(i)))
        .toList();
  }

  /** Each of these rising speeds stands for the winds of production that are nearest to it. */
  List<Bin> nearest(List<Double> speeds) {
    int last = speeds.size() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                new Bin(
                    speeds.get(i),
                    i == 0 ? cutIn() : (speeds.get(i - 1) + speeds.get(i)) / 2,
                    i == last ? cutOut() : (speeds.get(i) + speeds.get(i + 1)) / 2))
        .toList();
  }

  /** The share of the time between two hub winds. */
  double probability(double low, double high) {
    double shape = Inputs.number(setting.site(), Literals.SITE__WEIBULL_SHAPE);
    var law = new Weibull(mean() / new Weibull(1, shape, 0).mean(), shape, 0);
    return law.exceedance(low) - law.exceedance(high);
  }

  private double mean() {
    return toHub(setting.unit().site().normalShear())
        * Inputs.number(setting.site(), Literals.SITE__MEAN_WIND_SPEED);
  }

  /** The factor from the site's wind height to the hub. */
  double toHub(double shear) {
    return MarineWind.heightFactor(
        Inputs.number(setting.site(), Literals.SITE__WIND_HEIGHT),
        setting.unit().turbine().hubHeight(),
        shear);
  }

  /**
   * The 10-minute wind of a return period. From 50 years on, it is no less than that of cyclones.
   */
  double extreme(ReturnPeriod period) {
    SiteModel site = setting.unit().site();
    double speed = WindProfile.extreme(site, period).speed();
    double cyclones = Inputs.number(site.site(), Literals.SITE__CYCLONE_WIND_SPEED, 0);
    if (period == ReturnPeriod.YEARS500 && speed < cyclones) {
      throw new NotAssessedException(
          site.site(), "has a 500-year wind below the 50-year wind of its cyclones");
    }
    return toHub(site.extremeShear())
        * (period == ReturnPeriod.YEARS50 ? Math.max(speed, cyclones) : speed);
  }

  /**
   * Iref: the turbine's, which {@code site.turbulence} shows to cover the wakes, or the site's if
   * that is higher.
   */
  private double intensity() {
    Turbine turbine = setting.unit().turbine().turbine();
    double own =
        TurbulenceCategories.of(turbine)
            .map(category -> setting.value(category, 0.01, 1))
            .orElseGet(() -> Inputs.number(turbine, Literals.TURBINE__REFERENCE_TURBULENCE));
    return Math.max(own, Inputs.number(setting.site(), Literals.SITE__TURBULENCE, 0));
  }

  /** σ1 of the NTM. */
  double normalDeviation(double speed) {
    return intensity() * (0.75 * speed + 5.6);
  }

  /** σ1 of the ETM, with c = 2 m/s and the site's mean wind. */
  double extremeDeviation(double speed) {
    double c = 2;
    return c * intensity() * (0.072 * (mean() / c + 3) * (speed / c - 4) + 10);
  }

  Sketch.Squall gust(Gust kind, double speed, double start, int sign) {
    return new Sketch.Squall(
        kind, start, sign, normalDeviation(speed), 1.4 * extreme(ReturnPeriod.YEARS1));
  }
}
