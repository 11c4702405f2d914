package org.keelwind.core.response;

import java.util.List;
import java.util.stream.DoubleStream;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Models;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.waves.Jonswap;

/** The seas that the frequency domain looks at. */
public final class DesignSeas {
  /** The peak periods of equation (11), as multiples of √(Hs/g). */
  private static final double SHORTEST = 11.1;

  private static final double LONGEST = 14.3;

  /** Of the tables of wave loads, in radians. */
  private static final double HEADING_STEP = Math.toRadians(5);

  private DesignSeas() {}

  /** The extreme sea of a return period, at both ends of its range of peak periods. */
  public static List<Jonswap> extreme(SiteModel site, ReturnPeriod period, double heading) {
    DesignValues values = site.extremes(period);
    double height = Inputs.number(values, Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT);
    double scale = height > 0 ? Math.sqrt(height / site.gravity()) : 1;
    return DoubleStream.of(
            Inputs.number(values, Literals.DESIGN_VALUES__MIN_PEAK_PERIOD, SHORTEST * scale),
            Inputs.number(values, Literals.DESIGN_VALUES__MAX_PEAK_PERIOD, LONGEST * scale))
        .distinct()
        .mapToObj(peak -> Models.usable(values, () -> new Jonswap(height, peak, 0, heading, 0)))
        .toList();
  }

  /** Along the load at a mean position, to the nearest 5° on the hull, which halves the work. */
  public static List<Jonswap> at(MeanPosition at, SiteModel site, ReturnPeriod period) {
    double yaw = at.pose().rotation().yaw();
    return extreme(
        site, period, yaw + HEADING_STEP * Math.rint((at.heading() - yaw) / HEADING_STEP));
  }
}
