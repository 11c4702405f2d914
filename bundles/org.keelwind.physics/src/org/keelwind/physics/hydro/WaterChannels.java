package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.rigid.Vec3;

/** The water's output: elevation, wave loads, and the air gap of 7.3.5. */
final class WaterChannels {
  /** Real crests are this much higher than linear ones, for the air gap. */
  private static final double ASYMMETRY = 1.2;

  private final List<Channel> channels = new ArrayList<>();
  private final int tower;
  private final Vec3[] points;
  private final int[] columns;

  WaterChannels(WetHull hull, Probes probes) {
    tower = probes.elevationAt(hull.tower());
    points = hull.dryPoints().toArray(Vec3[]::new);
    columns = hull.dryPoints().stream().mapToInt(probes::elevationAt).toArray();
    channels.add(new Channel("Wave1Elev", "m"));
    channels.add(new Channel("TwrWaveElev", "m"));
    for (int i = 0; i < 12; i++) {
      boolean force = i % 6 < 3;
      String name = "B1Wvs" + (force ? "F" : "M") + (1 + i / 6) + "xyz".charAt(i % 3) + "i";
      channels.add(new Channel(name, force ? "N" : "N-m"));
    }
    if (points.length > 0) {
      channels.add(new Channel("AirGap", "m"));
      channels.add(new Channel("Upwell", "m"));
    }
  }

  List<Channel> channels() {
    return List.copyOf(channels);
  }

  /** From the probes' values, and the height of the origin and the slopes of the body's axes. */
  void write(double[] waves, double[] attitude, double[] row, int from) {
    row[from] = waves[Probes.ORIGIN];
    row[from + 1] = waves[tower];
    System.arraycopy(waves, Probes.FIRST_ORDER, row, from + 2, 12);
    double gap = Double.POSITIVE_INFINITY;
    double upwell = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      Vec3 p = points[i];
      double height = attitude[0] + attitude[1] * p.x() + attitude[2] * p.y() + attitude[3] * p.z();
      double linear = waves[columns[i]];
      double clearance = height - (linear > 0 ? ASYMMETRY * linear : linear);
      gap = Math.min(gap, clearance);
      upwell = Math.max(upwell, p.z() - clearance);
    }
    if (points.length > 0) {
      row[from + 14] = gap;
      row[from + 15] = upwell;
    }
  }
}
