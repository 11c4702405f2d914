package org.keelwind.core.steady;

import org.keelwind.api.Inputs;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;

/**
 * A current of two parts that flow the same way; speeds at the surface, in m/s.
 *
 * @param depth of the water, in m
 */
public record CurrentProfile(double subSurface, double windDriven, double depth, double density) {
  /** Equation (4): the wind drives the water down to here, in m. */
  private static final double WIND_DRIVEN_DEPTH = 20;

  /** Equation (5), on the 1-hour wind at 10 m; Table 1 takes a 10-minute wind to 1 hour. */
  private static final double WIND_DRIVEN_SHARE = 0.01 * 0.95;

  /** The site's surface current of a return period, all taken as reaching deep. */
  public static CurrentProfile extreme(UnitModel unit, ReturnPeriod period) {
    double speed =
        Inputs.number(unit.site().extremes(period), Literals.DESIGN_VALUES__CURRENT_SPEED);
    return new CurrentProfile(speed, 0, unit.seabed().depth(), unit.site().waterDensity());
  }

  /** The normal current model (6.3.3.3.4): the mean tidal current and what this wind drives. */
  public static CurrentProfile normal(UnitModel unit, WindProfile wind) {
    double tidal = Inputs.number(unit.site().site(), Literals.SITE__TIDAL_CURRENT);
    return new CurrentProfile(
        tidal,
        WIND_DRIVEN_SHARE * wind.speedAt(10),
        unit.seabed().depth(),
        unit.site().waterDensity());
  }

  /** Equations (3) and (4). */
  public double speedAt(double z) {
    return subSurface * Math.pow(Math.max(0, 1 + z / depth), 1.0 / 7)
        + windDriven * Math.max(0, 1 + z / WIND_DRIVEN_DEPTH);
  }
}
