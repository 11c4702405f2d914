package org.keelwind.core.steady;

import org.keelwind.api.Inputs;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;

/**
 * A power-law wind, equation (2).
 *
 * @param speed in m/s, at {@code height} in m
 * @param density in kg/m³
 */
public record WindProfile(double speed, double height, double shear, double density) {
  /** The site's 10-minute wind of a return period. */
  public static WindProfile extreme(SiteModel site, ReturnPeriod period) {
    return new WindProfile(
        Inputs.number(site.extremes(period), Literals.DESIGN_VALUES__WIND_SPEED),
        Inputs.number(site.site(), Literals.SITE__WIND_HEIGHT),
        site.extremeShear(),
        site.airDensity());
  }

  /** A normal wind with this speed at this height. */
  public static WindProfile normal(SiteModel site, double speed, double height) {
    return new WindProfile(speed, height, site.normalShear(), site.airDensity());
  }

  public double speedAt(double z) {
    return z > 0 ? speed * Math.pow(z / height, shear) : 0;
  }

  /** ½ρV², in Pa. */
  public double pressureAt(double z) {
    double there = speedAt(z);
    return density * there * there / 2;
  }
}
