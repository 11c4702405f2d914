package org.keelwind.site.checks;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.sea.WakeTurbulence;
import org.keelwind.site.records.Sites;

/** Ambient turbulence and the neighbours' wakes against the normal turbulence model. */
final class TurbulenceCheck {
  static final Rule RULE =
      new Rule(
          "site.turbulence",
          "6.4.3.4",
          "The effective turbulence is within the turbine's category",
          "From Vave to 2·Vave, the effective σ ≤ Iref·(0.75·V + 5.6). Ambient σ is by (7) and (8), scaled to the site's intensity; wakes are Frandsen's, with all wind directions equally likely.");

  private static final int SPEEDS = 5;

  /** Behind more turbines than this, a unit is deep in a farm. */
  private static final int EDGE_ROWS = 5;

  /** Closer than this many diameters, turbines act as a large farm. */
  private static final double CLOSE = 3;

  private static final double ROW_ANGLE = Math.toRadians(11);

  /** CT·V, in m/s, of a rotor whose own thrust is not known. */
  private static final double USUAL_THRUST = 7;

  private record Sited(Unit unit, UnitModel design) {}

  private final AnalysisContext context;
  private final SiteModel site;
  private final List<Sited> turbines;
  private final Map<List<Object>, Double> thrusts = new HashMap<>();

  TurbulenceCheck(AnalysisContext context, Farm farm) {
    this.context = context;
    site = farm.site();
    turbines =
        farm.designs().stream()
            .filter(design -> design.unit().getTurbine() != null)
            .flatMap(design -> design.units().stream().map(unit -> new Sited(unit, design)))
            .toList();
  }

  Check assess(Check.Builder check, Unit unit, TurbineClass turbine) {
    List<Sited> others = turbines.stream().filter(other -> other.unit() != unit).toList();
    List<WakeTurbulence.Neighbour> neighbours =
        others.stream().map(other -> seenFrom(unit, other.unit())).toList();
    Criterion probability = context.criterion(SiteCriteria.WAKE_PROBABILITY);
    Criterion slope = context.criterion(SiteCriteria.WAKE_SLOPE);
    var wakes = new WakeTurbulence(neighbours, probability.value());
    boolean deep = isDeepInFarm(neighbours);
    if (wakes.wakes() > 0 || deep) {
      check.using(probability, slope);
    }
    double first = turbine.meanSpeed(check);
    double reference = turbine.referenceTurbulence(check);
    DoubleUnaryOperator charnock =
        v ->
            MarineWind.meanDeviation(
                v, turbine.hubHeight(), Sites.charnock(site.site()), site.gravity());
    double own = charnock.applyAsDouble(MarineWind.REFERENCE_SPEED) / MarineWind.REFERENCE_SPEED;
    double intensity =
        Boolean.TRUE.equals(site.site().getTropicalCyclones()) // (8) does not hold there
            ? Inputs.number(site.site(), Literals.SITE__TURBULENCE)
            : Inputs.number(site.site(), Literals.SITE__TURBULENCE, own);
    DoubleUnaryOperator allowed = v -> reference * (0.75 * v + 5.6);
    DoubleUnaryOperator effective =
        v -> {
          IntToDoubleFunction thrust = n -> thrustCoefficient(others.get(n).design(), v);
          double free = charnock.applyAsDouble(v) * intensity / own;
          double mean = deep ? insideFarm(v, free, neighbours, thrust) : free;
          return wakes.effective(
              v, MarineWind.representativeDeviation(mean, intensity), thrust, slope.value());
        };
    double speed =
        IntStream.rangeClosed(0, SPEEDS)
            .mapToObj(i -> first * (1 + i / (double) SPEEDS))
            .max(
                Comparator.comparingDouble(
                    v -> effective.applyAsDouble(v) / allowed.applyAsDouble(v)))
            .orElseThrow();
    double sigma = effective.applyAsDouble(speed);
    return check
        .input("wind", speed, "m/s")
        .input("intensity at 15 m/s", intensity, "")
        .compare(sigma, allowed.applyAsDouble(speed), "m/s")
        .judge(
            "At %s, with %d wakes, the effective standard deviation is %s; the category allows %s."
                .formatted(
                    Figures.show(speed, "m/s"),
                    wakes.wakes(),
                    Figures.show(sigma, "m/s"),
                    Figures.show(allowed.applyAsDouble(speed), "m/s")));
  }

  private static WakeTurbulence.Neighbour seenFrom(Unit unit, Unit other) {
    double east = Inputs.number(other, Literals.UNIT__X) - Inputs.number(unit, Literals.UNIT__X);
    double north = Inputs.number(other, Literals.UNIT__Y) - Inputs.number(unit, Literals.UNIT__Y);
    return new WakeTurbulence.Neighbour(
        Math.hypot(east, north) / diameter(other), Math.atan2(east, north));
  }

  private static double diameter(Unit unit) {
    Rotor rotor =
        Inputs.required(
            Inputs.required(unit, Literals.UNIT__TURBINE, Turbine.class),
            Literals.TURBINE__ROTOR,
            Rotor.class);
    if (rotor.getStations().isEmpty()) {
      throw new NotAssessedException(rotor, "has no blade stations");
    }
    BladeStation tip = rotor.getStations().get(rotor.getStations().size() - 1);
    return 2
        * (Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS)
            + Inputs.number(tip, Literals.BLADE_STATION__SPAN));
  }

  private static double angle(WakeTurbulence.Neighbour a, WakeTurbulence.Neighbour b) {
    return Math.abs(Math.IEEEremainder(a.bearing() - b.bearing(), 2 * Math.PI));
  }

  private static boolean isDeepInFarm(List<WakeTurbulence.Neighbour> all) {
    return all.size() > EDGE_ROWS
        && all.stream()
            .filter(near -> near.spacing() < WakeTurbulence.REACH)
            .anyMatch(
                near ->
                    near.spacing() < CLOSE
                        || all.stream().filter(far -> angle(near, far) < ROW_ANGLE).count()
                            > EDGE_ROWS);
  }

  /** The spacings are to the nearest turbine, and to the nearest that is not in its row. */
  private static double insideFarm(
      double speed, double mean, List<WakeTurbulence.Neighbour> all, IntToDoubleFunction thrust) {
    WakeTurbulence.Neighbour nearest =
        Collections.min(all, Comparator.comparingDouble(WakeTurbulence.Neighbour::spacing));
    double across =
        all.stream()
            .filter(other -> Math.sin(angle(nearest, other)) > Math.sin(ROW_ANGLE))
            .mapToDouble(WakeTurbulence.Neighbour::spacing)
            .min()
            .orElse(WakeTurbulence.REACH);
    return WakeTurbulence.insideFarm(
        speed, mean, thrust.applyAsDouble(all.indexOf(nearest)), nearest.spacing(), across);
  }

  private double thrustCoefficient(UnitModel design, double speed) {
    return thrusts.computeIfAbsent(
        List.of(design.turbine().turbine(), speed),
        key -> {
          Controller controller = design.turbine().turbine().getController();
          if (controller == null
              || speed < Inputs.number(controller, Literals.CONTROLLER__CUT_IN_WIND_SPEED)
              || speed > Inputs.number(controller, Literals.CONTROLLER__CUT_OUT_WIND_SPEED)) {
            return USUAL_THRUST / speed;
          }
          double area = Math.PI / 4 * Math.pow(diameter(design.unit()), 2);
          return design.turbine().schedule().at(speed).loads().thrust()
              / (site.airDensity() / 2 * speed * speed * area);
        });
  }
}
