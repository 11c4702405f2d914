package org.keelwind.stability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Places;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Floater;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Phase;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Inlet;
import org.keelwind.physics.righting.RightingCurve;

/** The intact criteria of 15.2 and of the MODU Code's 3.3.1, for one loading condition. */
record IntactLimits(Condition condition, AnalysisContext context) {
  /** Margins in heel are narrow against this many degrees, and those in lever against 1 m. */
  private static final double ANGLE_SCALE = 10;

  /** The heel up to which the areas are taken. */
  double areaLimit(HeelAxis axis) {
    return condition.isSurfaceUnit() || floater().getOpenings().isEmpty()
        ? axis.floodingOrSecondIntercept(RightingCurve.LAST_HEEL)
        : axis.floodingOrVanishing();
  }

  private Floater floater() {
    return condition.unit().hull().floater();
  }

  Limit areaRatio() {
    Criterion least =
        context.criterion(
            condition.isSurfaceUnit() ? Criteria.SURFACE_AREA_RATIO : Criteria.COLUMN_AREA_RATIO);
    return new Limit(
        List.of(least),
        "",
        least.value(),
        axis -> new Limit.Reading(least.value(), axis.areaRatio(areaLimit(axis))),
        (axis, found) ->
            "the area ratio up to %s is %s; expected at least %s"
                .formatted(
                    Limit.degrees(areaLimit(axis)),
                    Figures.show(found.capacity()),
                    Figures.show(least.value())),
        () -> {
          Inputs.required(floater(), Literals.FLOATER__TYPE, FloaterType.class);
          Places.requireOpenings(floater());
        });
  }

  Limit positiveRighting() {
    return new Limit(
        List.of(),
        "m",
        1,
        axis -> new Limit.Reading(0, axis.leastLever()),
        (axis, found) ->
            "the righting lever over the sine of the heel is at least %s up to the first intercept at %s; expected above 0"
                .formatted(
                    Figures.show(found.capacity(), "m"), Limit.degrees(axis.firstIntercept())),
        () -> {});
  }

  Limit watertight() {
    return new Limit(
        List.of(),
        "deg",
        ANGLE_SCALE,
        axis -> {
          double immersion = axis.immersion(axis.openings().notWatertight());
          return new Limit.Reading(
              Math.toDegrees(axis.firstIntercept()),
              Math.toDegrees(Double.isNaN(immersion) ? axis.curve().end() : immersion));
        },
        (axis, found) -> {
          List<Inlet> inlets = axis.openings().notWatertight();
          double immersion = axis.immersion(inlets);
          return "the first intercept is at %s, and %s"
              .formatted(
                  Limit.degrees(axis.firstIntercept()),
                  Double.isNaN(immersion)
                      ? "only watertight openings go under"
                      : "the opening %s, which is not watertight, goes under at %s"
                          .formatted(
                              Inlets.lowest(inlets, axis.pose(immersion)),
                              Limit.degrees(immersion)));
        },
        () -> Places.requireOpenings(floater()));
  }

  /** Without a limit, only the loss of the unit can be told. */
  Limit tilt() {
    try {
      return Limit.tilt(Math.toDegrees(allowedTilt()), List.of());
    } catch (NotAssessedException e) {
      return Limit.tilt(Math.toDegrees(Math.PI), List.of()).needing(this::allowedTilt);
    }
  }

  private double allowedTilt() {
    return Inputs.optionalNumber(condition.given(), Literals.LOADING_CONDITION__MAX_TILT)
        .orElseGet(
            () ->
                Flotation.allowedTilt(
                    condition.unit().basis(),
                    condition.given().getPhase() == Phase.OPERATION
                        ? Situation.OPERATING
                        : Situation.STORM));
  }

  /** In the order of the rules. */
  Map<Rule, Supplier<Limit>> byRule() {
    Map<Rule, Supplier<Limit>> limits = new LinkedHashMap<>();
    limits.put(IntactStability.AREA_RATIO, this::areaRatio);
    limits.put(IntactStability.POSITIVE, this::positiveRighting);
    limits.put(IntactStability.WATERTIGHT, this::watertight);
    limits.put(IntactStability.HEEL, this::tilt);
    return limits;
  }
}
