package org.keelwind.collision;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.core.table.TableSettings;

/** The options of the collision analysis. Each takes the place of a value in the model. */
final class CollisionOptions {
  private static final Option<double[]> PAIR = Option.numbers("at", "LAT,LON", "");
  static final Option<double[]> AT =
      Option.of(
          "at",
          "LAT,LON",
          "The layout's origin, in degrees north and east.",
          CollisionOptions::position);
  static final Option<Double> WIDTH =
      Option.number("width", "M", 0.01, 1e4, "The floater's width.");
  static final Option<Double> MASS =
      Option.number("mass", "KG", 1, 1e15, "The floater's mass with added mass.");
  static final Option<Double> SIGMA =
      Option.number("sigma", "M", 0.01, 5e4, "The standard deviation of a ship's track.");
  static final Option<Double> RUPTURE_ENERGY =
      Option.number("rupture-energy", "J", 0, 1e18, "The least energy that ruptures the hull.");
  static final Option<Double> ALPHA =
      Option.number("alpha", "X", 1e-6, 1, "The hull's share of the absorbed energy.");
  static final Option<Double> FENDER_ENERGY =
      Option.number("fender-energy", "J", 0, 1e18, "The energy that fenders absorb.");
  static final Option<Double> OBSERVED_DAYS =
      Option.number("observed-days", "D", 1e-6, 1e5, "The time that the traffic data covers.");
  static final Option<Double> RADIUS =
      Option.number("radius", "M", 1, 2e5, "Passages count within this distance of a unit.");
  static final List<Option<?>> ALL =
      Stream.<Option<?>>concat(
              Stream.of(
                  AT,
                  WIDTH,
                  MASS,
                  SIGMA,
                  RUPTURE_ENERGY,
                  ALPHA,
                  FENDER_ENERGY,
                  OBSERVED_DAYS,
                  RADIUS),
              TableSettings.OPTIONS.stream())
          .toList();

  private CollisionOptions() {}

  private static double[] position(String text) {
    double[] degrees = PAIR.parse(text);
    if (Math.abs(degrees[0]) > 90 || degrees[1] < -180 || degrees[1] > 360) {
      throw new IllegalArgumentException(
          "expected a latitude of -90 to 90 and a longitude of -180 to 360");
    }
    return degrees;
  }

  /** The option if given, or else the model's value. */
  static OptionalDouble given(
      AnalysisContext context, Option<Double> option, EObject owner, EStructuralFeature feature) {
    return context
        .option(option)
        .map(OptionalDouble::of)
        .orElseGet(() -> Inputs.optionalNumber(owner, feature));
  }
}
