package org.keelwind.stability;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.physics.righting.HeelAxis;

/**
 * What a rule asks of the curves about one axis.
 *
 * @param scale a typical size of demand and capacity, by which a margin is called narrow
 * @param words what was found and what was expected
 * @param inputs throws if the verdict lacks an input that the loss of the unit does not need
 */
record Limit(
    List<Criterion> criteria,
    String unit,
    double scale,
    Function<HeelAxis, Reading> reading,
    BiFunction<HeelAxis, Reading, String> words,
    Runnable inputs) {
  /** The rule is met if the demand is within the capacity, and below it where it is 0. */
  record Reading(double demand, double capacity) {}

  /** Positive where the rule is met, and lower where it is worse. */
  double margin(HeelAxis axis) {
    if (axis.capsizes()) {
      return Double.NEGATIVE_INFINITY;
    }
    Reading found = reading.apply(axis);
    double margin = (found.capacity - found.demand) / scale;
    if (Double.isNaN(margin)) {
      throw new NotAssessedException("A figure of the righting curve is not a number.");
    }
    return margin;
  }

  Limit needing(Runnable more) {
    return new Limit(criteria, unit, scale, reading, words, more);
  }

  /** The true tilt at the first intercept, against a limit in degrees. */
  static Limit tilt(double allowed, List<Criterion> criteria) {
    return new Limit(
        criteria,
        "deg",
        allowed,
        axis -> new Reading(Math.toDegrees(axis.balance().rotation().tilt()), allowed),
        (axis, found) ->
            "the tilt is %s; allowed %s"
                .formatted(Figures.show(found.demand, "deg"), Figures.show(allowed, "deg")),
        () -> {});
  }

  static String degrees(double radians) {
    return Figures.show(Math.toDegrees(radians), "deg");
  }

  /** From 0 to 360, to a hundredth of a degree. */
  static double bearing(double radians) {
    return Math.floorMod(Math.round(Math.toDegrees(radians) * 100), 36000) / 100.0;
  }
}
