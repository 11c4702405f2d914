package org.keelwind.lidar;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.DataField;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.LidarRecords;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.file.InputException;

/**
 * A campaign's reconstructed records.
 *
 * @param valid those that pass the filters of 11.5
 * @param anyDirection the same with the excluded sectors, for the check of 11.3
 */
record MeasuredWind(List<Wind> valid, List<Wind> anyDirection, List<String> notes) {
  static final DataField YAW =
      Records.field("yaw", "deg", "yaw(angle|position)?|nacelle(direction|position|heading)");

  private static final DataField LEFT =
      Records.field("left", "m/s", "(v?los|rws|v)?left(los|speed)?|vl");
  private static final DataField RIGHT =
      Records.field("right", "m/s", "(v?los|rws|v)?right(los|speed)?|vr");
  private static final DataField TILT = Records.field("tilt", "deg", "(lidar)?tilt(angle)?");
  private static final DataField ROLL = Records.field("roll", "deg", "(lidar)?roll(angle)?");

  /** Ten minutes: the speed in m/s, and the nacelle's compass direction in radians. */
  record Wind(Instant time, TwoBeams beams, double speed, double yaw) {
    /** Where it comes from, clockwise from north. */
    double direction() {
      return Sector.compass(yaw - beams.direction());
    }
  }

  static MeasuredWind of(AnalysisContext context, NacelleLidar lidar, Reconstruction method)
      throws InputException {
    LidarCampaign campaign = LidarAnalysis.campaign(lidar);
    var link = Inputs.required(campaign, Literals.LIDAR_CAMPAIGN__RECORDS, LidarRecords.class);
    double available = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__MIN_AVAILABILITY);
    double north = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__YAW_OFFSET, 0);
    var records =
        new Records(
            context, link, Records.withAvailability(available, LEFT, RIGHT, TILT, ROLL, YAW));
    records.keepAvailable(available);
    for (DataField angle : List.of(TILT, ROLL)) {
      records.keep(
          "the " + angle.id() + " is above 30°",
          row -> Math.abs(Sector.signed(records.get(angle, row))) <= Math.PI / 6);
    }
    Function<Integer, Wind> wind =
        row -> {
          TwoBeams beams =
              method.beams(
                  records.get(LEFT, row),
                  records.get(RIGHT, row),
                  Sector.signed(records.get(TILT, row)),
                  Sector.signed(records.get(ROLL, row)));
          double yaw = Sector.compass(records.get(YAW, row) + north);
          return new Wind(records.time(row), beams, method.speed(beams), yaw);
        };
    records.keep(
        "the wind does not blow towards both beams",
        row -> records.get(LEFT, row) > 0 && records.get(RIGHT, row) > 0);
    records.keep("the beams reach the surface", row -> method.height(wind.apply(row).beams()) > 0);
    List<Wind> anyDirection = records.rows().boxed().map(wind).toList();
    List<Sector> free = Exclusions.of(lidar).free();
    // A wake on one beam falsifies the direction, so the nacelle's must be free as well.
    records.keep(
        "the nacelle or the wind is in an excluded sector",
        row -> {
          Wind one = wind.apply(row);
          return Exclusions.holds(free, one.yaw()) && Exclusions.holds(free, one.direction());
        });
    List<Wind> valid = records.rows().boxed().map(wind).toList();
    if (valid.isEmpty()) {
      throw new NotAssessedException(
          "No record passes the filters. " + String.join(" ", records.notes()));
    }
    return new MeasuredWind(valid, anyDirection, records.notes());
  }
}
