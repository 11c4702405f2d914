package org.keelwind.blades.power;

import static org.keelwind.model.KeelwindPackage.Literals.SITE__MEAN_WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__WEIBULL_SHAPE;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__WIND_HEIGHT;

import java.util.List;
import java.util.Optional;
import org.hipparchus.special.Gamma;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Polyline;

/**
 * The Weibull distribution of the wind at the hub.
 *
 * @param mean in m/s
 */
public record WindClimate(double mean, double shape) {
  static final Option<Double> MEAN =
      Option.number("mean-wind", "M/S", 0.5, 30, "Yearly mean at the hub. Default: from the site.");
  static final Option<Double> SHAPE =
      Option.number("weibull-shape", "K", 0.5, 10, "Default: the site's, or else 2.");

  /** Of a year of 365 days, as IEC 61400-12-1 has it. */
  static final double HOURS = 8760;

  private static final double RAYLEIGH = 2;
  private static final int PARTS = 10;

  /** Empty if neither site nor options give a mean wind. The notes say which was taken. */
  public static Optional<WindClimate> of(Blade blade, Result.Builder result) {
    double shape =
        blade.context().option(SHAPE).orElseGet(() -> blade.ofSite(SITE__WEIBULL_SHAPE, RAYLEIGH));
    Optional<WindClimate> climate =
        blade
            .context()
            .option(MEAN)
            .or(
                () ->
                    blade
                        .site()
                        .filter(site -> site.eIsSet(SITE__MEAN_WIND_SPEED))
                        .map(
                            site ->
                                Inputs.number(site, SITE__MEAN_WIND_SPEED)
                                    * Math.pow(
                                        blade.hubHeight() / Inputs.number(site, SITE__WIND_HEIGHT),
                                        blade.shear())))
            .map(mean -> new WindClimate(mean, shape));
    result.note(
        climate
            .map(
                wind ->
                    "Energy is for a mean of %s at the hub and a Weibull shape of %s, with no wakes, turbulence or standstill."
                        .formatted(Figures.show(wind.mean, "m/s"), Figures.show(shape)))
            .orElse("There is no yearly energy, since no site gives a mean wind speed."));
    return climate;
  }

  /** The share of the time below a wind speed. */
  double below(double wind) {
    double scale = mean / Gamma.gamma(1 + 1 / shape);
    return 1 - Math.exp(-Math.pow(wind / scale, shape));
  }

  /** In kWh, with power linear between the points and none beyond them. */
  public double yearlyEnergy(List<PowerCurve.Point> curve) {
    double watts = 0;
    for (int i = 1; i < curve.size(); i++) {
      PowerCurve.Point from = curve.get(i - 1);
      PowerCurve.Point to = curve.get(i);
      double[] winds = Polyline.grid(from.wind(), to.wind(), PARTS);
      for (int part = 0; part < PARTS; part++) {
        double power = from.power() + (to.power() - from.power()) * (part + 0.5) / PARTS;
        watts += power * (below(winds[part + 1]) - below(winds[part]));
      }
    }
    return watts * HOURS / 1000;
  }
}
