package org.keelwind.stability;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.core.design.Places;
import org.keelwind.model.Floater;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Inlet;
import org.keelwind.physics.righting.Openings;

/** The criteria of the MODU Code's 3.4. */
record DamageLimits(Floater floater, AnalysisContext context) {
  /** Range and reserve are followed to this multiple of what is asked, and no further. */
  private static final double ENOUGH = 1.5;

  /** Margins in the height of an opening are narrow against this, in m. */
  private static final double HEIGHT_SCALE = 4;

  Limit tilt(Criterion standard) {
    Criterion most = context.criterion(standard);
    return Limit.tilt(most.value(), List.of(most));
  }

  Limit watertight() {
    return height(List.of(), 0, Openings::notWatertight, "not watertight");
  }

  Limit weathertight() {
    Criterion least = context.criterion(Criteria.WEATHERTIGHT_HEIGHT);
    return height(List.of(least), least.value(), Openings::unprotected, "not weathertight");
  }

  private Limit height(
      List<Criterion> criteria, double least, Function<Openings, List<Inlet>> chosen, String kind) {
    return new Limit(
        criteria,
        "m",
        HEIGHT_SCALE,
        axis ->
            new Limit.Reading(
                least, Inlet.freeboard(chosen.apply(axis.openings()), axis.balance())),
        (axis, found) ->
            Double.isInfinite(found.capacity())
                ? "no opening into a dry space is " + kind
                : "the opening %s, which is %s, is %s %s the final waterline; expected %s above it"
                    .formatted(
                        Inlets.lowest(chosen.apply(axis.openings()), axis.balance()),
                        kind,
                        Figures.show(Math.abs(found.capacity()), "m"),
                        found.capacity() < 0 ? "below" : "above",
                        least > 0 ? Figures.show(least, "m") : "it to be"),
        () -> Places.requireOpenings(floater));
  }

  /** From the first intercept to the second, or to an unprotected opening going under. */
  Limit range(Criterion standard) {
    Criterion least = context.criterion(standard);
    double enough = ENOUGH * least.value();
    return atLeast(
        least,
        "the range beyond the first intercept",
        axis -> {
          double first = axis.firstIntercept();
          double cap = first + Math.toRadians(enough);
          double end = axis.floodingOrSecondIntercept(cap);
          return end == cap
              ? enough
              : end > first ? Math.min(enough, Math.toDegrees(axis.turn(first, end))) : 0;
        });
  }

  Limit reserve() {
    Criterion least = context.criterion(Criteria.DAMAGE_RESERVE);
    return atLeast(
        least,
        "the largest ratio of righting to heeling moment within the range",
        axis -> axis.largestRatio(ENOUGH * least.value()));
  }

  private Limit atLeast(Criterion least, String what, ToDoubleFunction<HeelAxis> measure) {
    return new Limit(
        List.of(least),
        least.unit(),
        least.value(),
        axis -> new Limit.Reading(least.value(), measure.applyAsDouble(axis)),
        (axis, found) ->
            "%s is %s%s; expected at least %s"
                .formatted(
                    what,
                    Figures.show(found.capacity(), least.unit()),
                    found.capacity() >= ENOUGH * least.value()
                        ? " or more, as in every other case"
                        : "",
                    Figures.show(least.value(), least.unit())),
        () -> Places.requireOpenings(floater));
  }
}
