package org.keelwind.blades.power;

import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.blades.Aero;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Polyline;

/** A rotor's coefficients, on the area of its tip radius and the level wind. */
public record Coefficients(Aero aero, double radius, double density) {
  /** The polars have one Reynolds number, so any wind gives the same coefficients. */
  private static final double WIND = 10;

  private static final double MOST_RATIO = 20;
  private static final double RATIO_TOLERANCE = 1e-3;
  private static final int SAMPLES = 40;

  public static Coefficients of(Blade blade, SteadyRotor rotor) {
    return new Coefficients(blade.aero(rotor), rotor.tipRadius(), blade.airDensity());
  }

  /** The power of the wind through the rotor's disc, in W. */
  public double windPower(double wind) {
    return 0.5 * density * Math.PI * radius * radius * wind * wind * wind;
  }

  public double power(double ratio, double pitch) {
    return aero.at(WIND, ratio * WIND / radius, pitch).power() / windPower(WIND);
  }

  double thrust(double ratio, double pitch) {
    return aero.at(WIND, ratio * WIND / radius, pitch).thrust() * WIND / windPower(WIND);
  }

  /** NaN where the solver has no answer, as when a polar does not reach the angles. */
  double powerIfAny(double ratio, double pitch) {
    try {
      return power(ratio, pitch);
    } catch (NotAssessedException e) {
      return Double.NaN;
    }
  }

  /** The tip-speed ratio of the greatest power, from ever finer grids. */
  public double bestRatio(double pitch) {
    double best = MOST_RATIO / 2;
    double most = Double.NEGATIVE_INFINITY;
    int samples = SAMPLES;
    for (double reach = best; reach > RATIO_TOLERANCE; samples = 6) {
      for (double ratio : Polyline.grid(Math.max(0, best - reach), best + reach, samples)) {
        double power = powerIfAny(ratio, pitch);
        if (power > most) {
          most = power;
          best = ratio;
        }
      }
      reach *= 2.0 / samples;
    }
    if (!(most > 0)) {
      power(best, pitch); // gives the solver's own reason, if that is the cause
      throw new NotAssessedException(
          "The rotor gives no power at a pitch of "
              + Figures.show(Math.toDegrees(pitch), "deg")
              + ".");
    }
    return best;
  }

  /** The k with which a torque of k·speed² holds a tip-speed ratio, in N·m·s². */
  double torqueConstant(double ratio, double pitch) {
    return windPower(radius / ratio) * power(ratio, pitch);
  }
}
