package org.keelwind.physics.wind;

import java.util.Arrays;
import java.util.List;

/** The rows of an OpenFAST uniform wind file: linear between them and level beyond the ends. */
public final class UniformTable {
  /** The columns, of which files may lack the last. */
  public static final List<String> COLUMNS =
      List.of(
          "time",
          "speed",
          "direction",
          "vertical speed",
          "horizontal shear",
          "power-law exponent",
          "vertical shear",
          "gust speed",
          "upflow");

  private static final int DIRECTION = 2;

  private final double[] times;
  private final double[][] rows;

  /** From one row or more, in rising order of time. Angles are in degrees, directions clockwise. */
  public UniformTable(List<double[]> given) {
    rows = given.stream().map(row -> Arrays.copyOf(row, COLUMNS.size())).toArray(double[][]::new);
    times = given.stream().mapToDouble(row -> row[0]).toArray();
    for (int i = 1; i < rows.length; i++) { // the wind turns the short way round
      double before = rows[i - 1][DIRECTION];
      rows[i][DIRECTION] -= 360 * Math.rint((rows[i][DIRECTION] - before) / 360);
    }
  }

  /** The wind, with the file's direction 0 along a heading. */
  public WindField wind(Disc disc, double heading) {
    return new UniformWind(disc, (time, state) -> fill(time, heading, state));
  }

  private void fill(double time, double heading, UniformState state) {
    int found = Arrays.binarySearch(times, time);
    int row = Math.max(0, found >= 0 ? found : -found - 2);
    double[] from = rows[row];
    double[] to = rows[Math.min(row + 1, rows.length - 1)];
    double share = to[0] > from[0] ? Math.max(0, (time - from[0]) / (to[0] - from[0])) : 0;
    state.speed = between(from, to, 1, share);
    state.heading = heading - Math.toRadians(between(from, to, DIRECTION, share));
    state.vertical = between(from, to, 3, share);
    state.lateralShear = between(from, to, 4, share);
    state.exponent = between(from, to, 5, share);
    state.verticalShear = between(from, to, 6, share);
    state.gust = between(from, to, 7, share);
    state.inclination = Math.toRadians(between(from, to, 8, share));
  }

  private static double between(double[] from, double[] to, int column, double share) {
    return from[column] + share * (to[column] - from[column]);
  }
}
