package org.keelwind.stability;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.core.steady.Windage;

/** The values of the stability rules. */
final class Criteria {
  static final Criterion COLUMN_AREA_RATIO =
      modu(
          "stability.area-ratio.column",
          "area ratio of a column-stabilised unit",
          1.3,
          "",
          "3.3.1");
  static final Criterion SURFACE_AREA_RATIO =
      modu("stability.area-ratio.surface", "area ratio of a surface unit", 1.4, "", "3.3.1");
  static final Criterion YAW_BACKUP =
      new Criterion(
          "stability.yaw-backup",
          "backup time that keeps an idling turbine facing the wind",
          6 * 3600,
          "s",
          "IEC 61400-3-2, 7.4.7, DLC 6.2",
          Standing.TEXT);
  static final Criterion DAMAGE_WIND =
      modu("damage.wind", "wind speed after damage", 25.8, "m/s", "3.4.1, 3.4.3");
  static final Criterion DAMAGE_HEEL =
      modu("damage.heel", "largest tilt after a collision", 17, "deg", "3.4.3");
  static final Criterion WEATHERTIGHT_HEIGHT =
      modu("damage.weathertight", "weathertight height above the final waterline", 4, "m", "3.4.3");
  static final Criterion DAMAGE_RANGE =
      modu("damage.range", "least range after a collision", 7, "deg", "3.4.3");
  static final Criterion DAMAGE_RESERVE =
      modu(
          "damage.reserve",
          "ratio of righting to heeling moment after a collision",
          2,
          "",
          "3.4.3");
  static final Criterion FLOODING_HEEL =
      modu("damage.flooding.heel", "largest tilt after flooding", 25, "deg", "3.4.4");
  static final Criterion FLOODING_RANGE =
      modu("damage.flooding.range", "least range after flooding", 7, "deg", "3.4.4");
  static final Criterion BAND_BELOW =
      modu("damage.extent.below", "reach of damage below the waterline", 3, "m", "3.5.10");
  static final Criterion BAND_ABOVE =
      modu("damage.extent.above", "reach of damage above the waterline", 5, "m", "3.5.10");
  static final Criterion HOLE_HEIGHT =
      modu("damage.extent.height", "height of a hole", 3, "m", "3.5.10");
  static final Criterion HOLE_DEPTH =
      modu("damage.extent.depth", "depth of a hole", 1.5, "m", "3.5.10");
  static final Criterion COLUMN_SPACING =
      modu(
          "damage.extent.perimeter-share",
          "least spacing of a column's bulkheads, as a share of its perimeter",
          0.125,
          "",
          "3.5.10");
  static final Criterion SURFACE_DEPTH =
      repeated("damage.extent.surface-depth", "depth of a hole in a surface unit", 1.5);
  static final Criterion BULKHEAD_SPACING =
      repeated("damage.extent.spacing", "least spacing of bulkheads along a hull", 3);
  static final Criterion TENDON_TENSION =
      new Criterion(
          "stability.tendon-tension",
          "least static tendon tension",
          0,
          "N",
          "IEC 61400-3-2, 15.4 and 15.5, which ask for tension and leave its margin to the designer",
          Standing.TEXT);

  static final List<Criterion> INTACT =
      List.of(
          COLUMN_AREA_RATIO,
          SURFACE_AREA_RATIO,
          YAW_BACKUP,
          TENDON_TENSION,
          Windage.CYLINDER,
          Windage.FLAT);
  static final List<Criterion> DAMAGE =
      List.of(
          DAMAGE_WIND,
          DAMAGE_HEEL,
          WEATHERTIGHT_HEIGHT,
          DAMAGE_RANGE,
          DAMAGE_RESERVE,
          FLOODING_HEEL,
          FLOODING_RANGE,
          BAND_BELOW,
          BAND_ABOVE,
          HOLE_HEIGHT,
          HOLE_DEPTH,
          COLUMN_SPACING,
          SURFACE_DEPTH,
          BULKHEAD_SPACING,
          YAW_BACKUP,
          TENDON_TENSION,
          Windage.CYLINDER,
          Windage.FLAT);

  private Criteria() {}

  private static Criterion modu(String id, String title, double value, String unit, String clause) {
    return new Criterion(id, title, value, unit, "2009 MODU Code, " + clause, Standing.TEXT);
  }

  private static Criterion repeated(String id, String title, double metres) {
    return new Criterion(
        id,
        title,
        metres,
        "m",
        "2009 MODU Code, 3.5, as a class rule repeats it",
        Standing.SECONDARY);
  }
}
