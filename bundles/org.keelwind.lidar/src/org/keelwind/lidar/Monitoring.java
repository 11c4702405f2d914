package org.keelwind.lidar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.lidar.model.LidarCampaign;

/** What shows whether a campaign went as planned (11.3, 11.8, 12.6). */
record Monitoring(LidarCampaign campaign, MeasuredWind measured, Sheet sheet) {
  private static final int DIRECTION_BINS = 36;

  void report(Reconstruction method) {
    scatter("tilt", "Tilt", "deg", wind -> Math.toDegrees(wind.beams().tilt()));
    scatter("roll", "Roll", "deg", wind -> Math.toDegrees(wind.beams().roll()));
    scatter(
        "height", "Height above the hub", "m", w -> method.height(w.beams()) - method.hubHeight());
    ToDoubleFunction<MeasuredWind.Wind> yaw = wind -> Math.toDegrees(wind.yaw());
    ToDoubleFunction<MeasuredWind.Wind> relative = w -> Math.toDegrees(w.beams().direction());
    sheet.chart(
        campaign,
        "consistency",
        "relative wind direction, which jumps in a wake",
        new Chart.Axis("Nacelle direction", "deg"),
        new Chart.Axis("Relative direction", "deg"),
        Sheet.curve("All directions", Chart.Style.POINTS, measured.anyDirection(), yaw, relative),
        Sheet.curve("Measurement sector", Chart.Style.POINTS, measured.valid(), yaw, relative));
    tilts();
  }

  private void scatter(
      String key, String name, String unit, ToDoubleFunction<MeasuredWind.Wind> value) {
    ToDoubleFunction<MeasuredWind.Wind> speed = MeasuredWind.Wind::speed;
    sheet.chart(
        campaign,
        key,
        name.toLowerCase(Locale.ROOT),
        new Chart.Axis("Wind speed", "m/s"),
        new Chart.Axis(name, unit),
        Sheet.curve("Records", Chart.Style.POINTS, measured.valid(), speed, value),
        Sheet.curve(
            "Bins",
            Chart.Style.LINE,
            List.copyOf(Statistics.bins(measured.valid(), speed).values()),
            bin -> Statistics.mean(bin, speed),
            bin -> Statistics.mean(bin, value)));
  }

  private static int directionBin(MeasuredWind.Wind wind) {
    return (int) Math.round(wind.direction() / Sector.TURN * DIRECTION_BINS) % DIRECTION_BINS;
  }

  private void tilts() {
    Table.Builder table = sheet.table(campaign, "tilts", "mean tilt by direction and speed");
    table.column("Direction", "deg").column("Speed", "m/s").column("N", "").column("Tilt", "deg");
    Map<Integer, List<MeasuredWind.Wind>> directions =
        measured.valid().stream()
            .collect(
                Collectors.groupingBy(Monitoring::directionBin, TreeMap::new, Collectors.toList()));
    for (var direction : directions.entrySet()) {
      for (var bin : Statistics.bins(direction.getValue(), MeasuredWind.Wind::speed).entrySet()) {
        table.row(
            direction.getKey() * 360 / DIRECTION_BINS,
            bin.getKey() * Statistics.BIN_WIDTH,
            bin.getValue().size(),
            Math.toDegrees(Statistics.mean(bin.getValue(), wind -> wind.beams().tilt())));
      }
    }
    sheet.table(table);
  }
}
