package org.keelwind.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.response.DesignSeas;
import org.keelwind.core.response.GapCriteria;
import org.keelwind.core.response.Response;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Jonswap;

/**
 * The least gaps above the waves of the 50-year storm (7.3.5).
 *
 * @param required in m
 * @param tip empty without a turbine
 */
record AirGap(double required, Optional<Gap> structure, Optional<Gap> tip) implements Lasting {
  static final Rule STRUCTURE =
      new Rule(
          "dynamics.air-gap",
          "7.3.5",
          "Air gap of the structure",
          "In the 50-year storm, decks, unprotected openings, tower base and access platform clear the mean largest upwell of three hours by max(0.2·Hs, 1.5 m); otherwise they must be designed for the waves.");
  static final Rule TIP =
      new Rule(
          "dynamics.tip-gap",
          "7.3.5",
          "Air gap of the blade tips",
          "In the 50-year storm, the lowest tip clears the mean largest upwell of three hours by max(0.2·Hs, 1.5 m).");
  static final Criterion ASYMMETRY =
      new Criterion(
          "dynamics.crest-asymmetry",
          "factor on the crests of linear waves",
          1.2,
          "",
          "DNV-OTG-13",
          Criterion.Standing.UNVERIFIED);
  static final List<Criterion> CRITERIA = List.of(ASYMMETRY, GapCriteria.SHARE, GapCriteria.LEAST);

  private static final int BANDS = 28;

  /** Between headings, in degrees: at first, and where the outcome could turn on it. */
  private static final int COARSE = 60;

  private static final int FINE = 20;

  /** The share by which the upwell may be higher between coarse headings. */
  private static final double DOUBT = 0.3;

  /** Of one point, in m. */
  record Gap(double size, double upwell, Vec3 point, MeanPosition at, Jonswap sea) {}

  static AirGap of(UnitModel unit, AnalysisContext context) {
    double asymmetry = context.criterion(ASYMMETRY).value();
    return context.shared(
        AirGap.class,
        List.of(
            unit,
            asymmetry,
            context.criterion(GapCriteria.SHARE),
            context.criterion(GapCriteria.LEAST)),
        () -> {
          AirGap coarse = sweep(unit, context, asymmetry, COARSE);
          return coarse.isClose() ? sweep(unit, context, asymmetry, FINE) : coarse;
        });
  }

  private boolean isClose() {
    return Stream.concat(structure.stream(), tip.stream())
        .anyMatch(gap -> gap.size >= required && gap.size - DOUBT * gap.upwell < required);
  }

  private static AirGap sweep(UnitModel unit, AnalysisContext context, double asymmetry, int step) {
    List<MeanPosition> positions = Screening.of(Situation.STORM, unit, context).positions();
    List<Vec3> points = Hydrodynamics.of(context, unit, true, Fouling.CLEAN).dryPoints();
    List<Gap> decks = new ArrayList<>();
    List<Gap> tips = new ArrayList<>();
    double height = 0;
    for (int degrees = 0; degrees < 360; degrees += step) {
      double heading = Math.toRadians(degrees);
      MeanPosition at =
          positions.stream()
              .filter(one -> Math.abs(one.heading() - heading) < 1e-6)
              .min(Comparator.comparingDouble(one -> one.pose().position().z()))
              .orElseThrow();
      var stance = Response.Stance.of(unit, at, ReturnPeriod.YEARS50);
      for (Jonswap sea : DesignSeas.at(at, unit.site(), ReturnPeriod.YEARS50)) {
        height = sea.height();
        var response = new Response(context, unit, stance, sea, Impedance.NONE, BANDS);
        Function<Vec3, Gap> gap =
            point -> {
              double upwell = response.upwell(point, asymmetry).largest();
              return new Gap(at.pose().toGlobal(point).z() - upwell, upwell, point, at, sea);
            };
        points.forEach(point -> decks.add(gap.apply(point)));
        if (unit.turbineIfAny().isPresent()) {
          Vec3 hub = at.pose().rotation().applyInverse(response.hub());
          tips.add(gap.apply(hub.minus(Vec3.Z.times(unit.turbine().rotor().shape().tipRadius()))));
        }
      }
    }
    double required =
        Math.max(
            context.criterion(GapCriteria.LEAST).value(),
            context.criterion(GapCriteria.SHARE).value() * height);
    return new AirGap(required, least(decks), least(tips));
  }

  /** A NaN counts as the least. */
  private static Optional<Gap> least(List<Gap> gaps) {
    return gaps.stream().max(Comparator.comparingDouble(gap -> -gap.size));
  }

  static Check check(Rule rule, Check.Builder check, UnitModel unit, AnalysisContext context) {
    Screening screening = Screening.of(Situation.STORM, unit, context);
    if (screening.lost().isPresent()) {
      return check.notAssessed("The unit finds no rest in the storm. " + screening.lost().get());
    }
    AirGap found = of(unit, context);
    check
        .using(CRITERIA.stream().map(context::criterion).toList())
        .using(screening.weather().criteria());
    boolean blade = rule.equals(TIP);
    return (blade ? found.tip : found.structure)
        .map(gap -> screening.weather().qualify(found.judge(check, gap, blade)))
        .orElseGet(() -> check.notApplicable("The unit has no such part above the water."));
  }

  private Check judge(Check.Builder check, Gap gap, boolean blade) {
    gap.at
        .trace(check)
        .input("largest upwell", gap.upwell, "m")
        .input("peak period", gap.sea.period(), "s")
        .compare(required, gap.size, "m");
    String message =
        "Air gap %s at (%s, %s, %s) m %s; required %s. Linear motions, without diffraction, run-up or slow tilting."
            .formatted(
                Figures.show(gap.size, "m"),
                Figures.show(gap.point.x()),
                Figures.show(gap.point.y()),
                Figures.show(gap.point.z()),
                gap.at.describe(),
                Figures.show(required, "m"));
    return blade || !(gap.size < required)
        ? check.judge(message)
        : check.warn(message + " Raise that part, or design it for wave impact and green water.");
  }
}
