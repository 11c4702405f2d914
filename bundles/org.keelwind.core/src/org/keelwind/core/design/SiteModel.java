package org.keelwind.core.design;

import java.util.List;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.physics.drift.SeaSpectrum;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** A site's constants and design values, with the standard's defaults. */
public record SiteModel(Site site) {
  /** 6.4.5, kg/m³. */
  private static final double SEA_WATER = 1025;

  /** 6.4.5, kg/m³. */
  private static final double AIR = 1.225;

  private static final double STANDARD_GRAVITY = 9.80665;

  /** 6.3.2. */
  private static final double NORMAL_SHEAR = 0.14;

  /** The extreme wind model of IEC 61400-1. */
  private static final double EXTREME_SHEAR = 0.11;

  public double waterDensity() {
    return Inputs.number(site, Literals.SITE__WATER_DENSITY, SEA_WATER);
  }

  public double airDensity() {
    return Inputs.number(site, Literals.SITE__AIR_DENSITY, AIR);
  }

  public double gravity() {
    return Inputs.number(site, Literals.SITE__GRAVITY, STANDARD_GRAVITY);
  }

  /** Of sea water, in N/m³. */
  public double specificWeight() {
    return waterDensity() * gravity();
  }

  public double normalShear() {
    return Inputs.number(site, Literals.SITE__SHEAR_EXPONENT, NORMAL_SHEAR);
  }

  public double extremeShear() {
    return Inputs.number(site, Literals.SITE__EXTREME_SHEAR_EXPONENT, EXTREME_SHEAR);
  }

  /** The one set of design values for a return period. */
  public DesignValues extremes(ReturnPeriod period) {
    List<DesignValues> found =
        site.getExtremes().stream().filter(values -> values.getReturnPeriod() == period).toList();
    if (found.size() != 1) {
      throw new NotAssessedException(
          site,
          "has %s %s-year design values"
              .formatted(found.isEmpty() ? "no" : "several sets of", period.getLiteral()));
    }
    return found.get(0);
  }

  /** The normal sea state at a wind speed at the site's wind height, which its table must span. */
  public SeaSpectrum normalSea(double windSpeed) {
    SeaStates table = Inputs.required(site, Literals.SITE__SEA_STATES, SeaStates.class);
    double[] speeds = Models.series(table, Literals.SEA_STATES__WIND_SPEEDS);
    double[] heights = Models.series(table, Literals.SEA_STATES__NORMAL_WAVE_HEIGHTS);
    double[] periods = Models.series(table, Literals.SEA_STATES__NORMAL_PEAK_PERIODS);
    if (heights.length != speeds.length || periods.length != speeds.length) {
      throw new NotAssessedException(site, "has a normal sea state whose columns differ in length");
    }
    for (int i = 1; i < speeds.length; i++) {
      if (speeds[i - 1] <= windSpeed && windSpeed <= speeds[i] && speeds[i - 1] < speeds[i]) {
        double share = (windSpeed - speeds[i - 1]) / (speeds[i] - speeds[i - 1]);
        double height = heights[i - 1] + share * (heights[i] - heights[i - 1]);
        double period = periods[i - 1] + share * (periods[i] - periods[i - 1]);
        return Models.usable(site, () -> new SeaSpectrum(height, period));
      }
    }
    throw new NotAssessedException(
        site, "has no normal sea state for a wind of " + Figures.show(windSpeed, "m/s"));
  }

  /** The seabed in a unit's own axes. */
  public Seabed seabedAt(Unit unit) {
    double depth = Inputs.number(site, Literals.SITE__WATER_DEPTH);
    double slope = Math.tan(Inputs.number(site, Literals.SITE__SEABED_SLOPE, 0));
    if (slope == 0) {
      return Seabed.level(depth);
    }
    double fromEast = Math.PI / 2 - Inputs.number(site, Literals.SITE__SEABED_DEEPENS_TOWARDS);
    Pose place = placeOf(unit);
    Vec3 fall = Vec3.heading(fromEast).times(slope);
    double depthThere = depth + fall.dot(place.position());
    if (depthThere <= 0) {
      throw new NotAssessedException(unit, "stands where the sloping seabed is above the water");
    }
    Vec3 rise = place.rotation().applyInverse(fall.times(-1));
    return new Seabed(depthThere, rise.x(), rise.y());
  }

  /** What takes a unit's axes to the layout's. */
  public static Pose placeOf(Unit unit) {
    return Pose.of(
        Inputs.number(unit, Literals.UNIT__X),
        Inputs.number(unit, Literals.UNIT__Y),
        0,
        0,
        0,
        Inputs.number(unit, Literals.UNIT__ORIENTATION, 0));
  }
}
