package org.keelwind.small.wind;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.small.model.SmallClass;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallTurbine;

/**
 * A column of Table 1, at the hub and in m/s.
 *
 * @param turbulence I15
 * @param slope a
 * @param density kg/m³
 */
public record Climate(
    double reference, double mean, double turbulence, double slope, double density) {
  public static final double STANDARD_DENSITY = 1.225;

  public static Climate of(SmallTurbine turbine) {
    return switch (Inputs.required(turbine, Literals.SMALL_TURBINE__WIND_CLASS, SmallClass.class)) {
      case CLASS_I -> standard(turbine, 50, 10);
      case CLASS_II -> standard(turbine, 42.5, 8.5);
      case CLASS_III -> standard(turbine, 37.5, 7.5);
      case CLASS_IV -> standard(turbine, 30, 6);
      default -> special(turbine);
    };
  }

  private static Climate standard(SmallTurbine turbine, double reference, double mean) {
    for (EAttribute own :
        List.of(
            Literals.SMALL_TURBINE__REFERENCE_WIND_SPEED,
            Literals.SMALL_TURBINE__ANNUAL_MEAN_WIND_SPEED,
            Literals.SMALL_TURBINE__TURBULENCE,
            Literals.SMALL_TURBINE__TURBULENCE_SLOPE,
            Literals.SMALL_TURBINE__AIR_DENSITY)) {
      if (turbine.eIsSet(own)) {
        throw new NotAssessedException(
            turbine, "sets its " + Elements.words(own) + ", which only class S may");
      }
    }
    return new Climate(reference, mean, 0.18, 2, STANDARD_DENSITY);
  }

  private static Climate special(SmallTurbine turbine) {
    var climate =
        new Climate(
            Inputs.number(turbine, Literals.SMALL_TURBINE__REFERENCE_WIND_SPEED),
            Inputs.number(turbine, Literals.SMALL_TURBINE__ANNUAL_MEAN_WIND_SPEED),
            Inputs.number(turbine, Literals.SMALL_TURBINE__TURBULENCE),
            Inputs.number(turbine, Literals.SMALL_TURBINE__TURBULENCE_SLOPE),
            Inputs.number(turbine, Literals.SMALL_TURBINE__AIR_DENSITY, STANDARD_DENSITY));
    if (climate.reference <= climate.design()) {
      throw new NotAssessedException(
          turbine, "has a reference wind speed that is not above its design wind speed");
    }
    return climate;
  }

  /** (5): the share of time with less wind than this. */
  public static double rayleigh(double speed, double mean) {
    return speed <= 0 ? 0 : 1 - Math.exp(-Math.PI * Math.pow(speed / (2 * mean), 2));
  }

  /** Vdesign, 9.2.2. */
  public double design() {
    return 1.4 * mean;
  }

  /** Ve50, (10). */
  public double gust50() {
    return 1.4 * reference;
  }

  /** Ve1, (11). */
  public double gust1() {
    return 0.75 * gust50();
  }

  /** σ1, (7). */
  public double deviation(double speed) {
    return turbulence * (15 + slope * speed) / (slope + 1);
  }
}
