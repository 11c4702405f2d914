package org.keelwind.lidar;

import java.util.function.DoubleUnaryOperator;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;

/** Where a lidar sits on its turbine, in m and radians. */
record Mounting(Unit unit, double hubHeight, double diameter, double range) {
  static Mounting of(LidarCampaign campaign) {
    Unit unit = Inputs.required(campaign, Literals.LIDAR_CAMPAIGN__UNIT, Unit.class);
    return new Mounting(
        unit,
        Inputs.number(turbine(unit), KeelwindPackage.Literals.TURBINE__HUB_HEIGHT),
        diameter(unit),
        Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__RANGE));
  }

  private static Turbine turbine(Unit unit) {
    return Inputs.required(unit, KeelwindPackage.Literals.UNIT__TURBINE, Turbine.class);
  }

  private static Rotor rotor(Unit unit) {
    return Inputs.required(turbine(unit), KeelwindPackage.Literals.TURBINE__ROTOR, Rotor.class);
  }

  /** Twice the hub's radius and the blade's length, as a turbine's data sheet gives it. */
  static double diameter(Unit unit) {
    Rotor rotor = rotor(unit);
    double length =
        rotor.getStations().stream()
            .mapToDouble(one -> Inputs.number(one, KeelwindPackage.Literals.BLADE_STATION__SPAN))
            .max()
            .orElseThrow(() -> new NotAssessedException(rotor, "has no blade stations"));
    return 2 * (Inputs.number(rotor, KeelwindPackage.Literals.ROTOR__HUB_RADIUS) + length);
  }

  /**
   * The height of the probe volumes by the lidar's tilt (9.4). The whole unit pitches about its
   * origin, which lowers the head while it raises the beams.
   */
  DoubleUnaryOperator heights(LidarCampaign campaign) {
    double up = hubHeight + Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__HEAD_HEIGHT);
    double downwind =
        Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__HEAD_SETBACK)
            - Math.abs(Inputs.number(rotor(unit), KeelwindPackage.Literals.ROTOR__OVERHANG));
    double preTilt = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__PRE_TILT, 0);
    return tilt ->
        up * Math.cos(tilt + preTilt)
            - downwind * Math.sin(tilt + preTilt)
            + range * Math.sin(tilt);
  }
}
