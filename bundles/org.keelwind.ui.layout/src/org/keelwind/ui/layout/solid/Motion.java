package org.keelwind.ui.layout.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.model.Series;
import org.keelwind.physics.rigid.Pose;

/** The charted channels of a simulation, at any time between their samples. */
public final class Motion {
  private static final String SURGE = "PtfmSurge";
  private static final double TURN = 360;

  private final Map<String, Series> channels = new HashMap<>();
  private final double[] times;

  /** The result must be one that {@link #isIn} accepts. */
  public Motion(Result result) {
    double[] found = {};
    for (Chart chart : result.charts()) {
      channels.put(chart.key(), chart.curves().get(0).y());
      if (chart.key().equals(SURGE)) {
        found = chart.curves().get(0).x().toArray();
      }
    }
    times = found;
  }

  public static boolean isIn(Result result) {
    return result.charts().stream()
        .anyMatch(chart -> chart.key().equals(SURGE) && chart.curves().get(0).x().size() > 1);
  }

  /** In s. */
  public double start() {
    return times[0];
  }

  /** In s. */
  public double end() {
    return times[times.length - 1];
  }

  /** In the channel's unit; 0 if the run has no such channel. */
  public double at(String channel, double time) {
    return between(channel, time, Double.POSITIVE_INFINITY);
  }

  /** In radians, taking the short way round between samples. */
  public double angle(String channel, double time) {
    return Math.toRadians(between(channel, time, TURN));
  }

  Pose pose(double time) {
    return Pose.of(
        at(SURGE, time),
        at("PtfmSway", time),
        at("PtfmHeave", time),
        angle("PtfmRoll", time),
        angle("PtfmPitch", time),
        angle("PtfmYaw", time));
  }

  private double between(String channel, double time, double period) {
    Series values = channels.get(channel);
    if (values == null) {
      return 0;
    }
    int found = Arrays.binarySearch(times, time);
    int last = Math.max(0, Math.min(times.length - 2, found < 0 ? -found - 2 : found));
    double share = Math.max(0, Math.min(1, (time - times[last]) / (times[last + 1] - times[last])));
    return values.get(last)
        + share * Math.IEEEremainder(values.get(last + 1) - values.get(last), period);
  }
}
