package org.keelwind.physics.wind;

import java.util.Locale;
import org.keelwind.physics.coupling.DivergedException;

/** A TurbSim field, linear between its points and times as in InflowWind. */
public final class RecordedWind implements WindField {
  /** Of the profile below a grid that has no tower points: the normal one of 6.3.2. */
  private static final double SHEAR = 0.14;

  /**
   * Whole numbers, three a point, and what makes them m/s for each component.
   *
   * @param offsets are taken off first
   * @param slopes then divide
   */
  public record Packed(short[] values, double[] offsets, double[] slopes) {}

  private final WindGrid grid;
  private final Packed data;
  private final short[] values;
  private final Disc disc;
  private final double heading;
  private final double cos;
  private final double sin;
  private final int stride;
  private final double[] sum = new double[3];

  // The two time steps about the point in hand, as places in the values, and the share between.
  private int before;
  private int after;
  private double later;

  /** With the field's x along a heading. It keeps the values, which must not change. */
  public RecordedWind(WindGrid grid, Packed data, Disc disc, double heading) {
    this.grid = grid;
    this.data = data;
    this.disc = disc;
    this.heading = heading;
    values = data.values();
    cos = Math.cos(heading);
    sin = Math.sin(heading);
    stride = Math.toIntExact(3 * grid.points());
  }

  /**
   * {@inheritDoc}
   *
   * @throws DivergedException if a point lies more than a cell beside or above the grid, or upwind
   *     of its end
   */
  @Override
  public void sample(double time, double[] points, double[] velocities) {
    for (int i = 0; i < points.length; i += 3) {
      double x = points[i] - disc.x();
      double y = points[i + 1] - disc.y();
      sum[0] = 0;
      sum[1] = 0;
      sum[2] = 0;
      double share = 0;
      if (points[i + 2] > 0) {
        seek(time, x * cos + y * sin);
        share = gather(time, y * cos - x * sin, points[i + 2]);
      }
      double u = share * unpacked(0);
      double v = share * unpacked(1);
      velocities[i] = u * cos - v * sin;
      velocities[i + 1] = u * sin + v * cos;
      velocities[i + 2] = share * unpacked(2);
    }
  }

  private double unpacked(int component) {
    return (sum[component] - data.offsets()[component]) / data.slopes()[component];
  }

  private void seek(double time, double downwind) {
    int count = grid.time().count();
    double place = (time + (grid.lead() - downwind) / grid.speed()) / grid.time().step();
    if (grid.periodic()) {
      place -= count * Math.floor(place / count);
    } else if (place > count - 1) {
      throw new DivergedException(
          time, "the wind file", "has run out; make it longer, or periodic");
    }
    place = Math.max(0, place);
    int step = Math.min(count - 1, (int) place);
    later = place - step;
    before = step * stride;
    after = step + 1 == count ? 0 : before + stride;
  }

  /** Sums the packed values about a place, and returns the share of them that blows there. */
  private double gather(double time, double left, double height) {
    int columns = grid.across().count();
    int rows = grid.up().count();
    double y = left / grid.across().step() + (columns - 1) / 2.0;
    double z = (height - grid.foot()) / grid.up().step();
    if (z < 0 && grid.towerPoints() > 0) {
      return onTower(-z, height);
    }
    if (grid.time().count() > 1 && (y < -1 || y > columns || z > rows)) {
      throw new DivergedException(
          time,
          "the turbine",
          String.format(
              Locale.ROOT,
              "has left the wind file's grid, %.0f m to the side and %.0f m up; make it larger",
              Math.abs(left),
              height));
    }
    inGrid(Math.max(0, Math.min(columns - 1, y)), Math.max(0, Math.min(rows - 1, z)));
    return z < 0 ? Math.pow(height / grid.foot(), SHEAR) : 1;
  }

  private void inGrid(double y, double z) {
    int columns = grid.across().count();
    int column = Math.min(columns - 2, (int) y);
    int row = Math.min(grid.up().count() - 2, (int) z);
    int corner = column + columns * row;
    double across = y - column;
    double up = z - row;
    add(corner, (1 - across) * (1 - up));
    add(corner + 1, across * (1 - up));
    add(corner + columns, (1 - across) * up);
    add(corner + columns + 1, across * up);
  }

  /** Below the last of the tower's points the wind falls in a line to 0 at the water. */
  private double onTower(double down, double height) {
    int first = grid.across().count() * grid.up().count();
    int last = grid.towerPoints() - 1;
    if (down >= last) {
      add(first + last, 1);
      return height / (grid.foot() - last * grid.up().step());
    }
    int point = (int) down;
    add(first + point, 1 - (down - point));
    add(first + point + 1, down - point);
    return 1;
  }

  private void add(int point, double weight) {
    for (int c = 0; c < 3; c++) {
      int now = values[before + 3 * point + c];
      sum[c] += weight * (now + later * (values[after + 3 * point + c] - now));
    }
  }

  /** Each point's mean over time, level beyond the grid. */
  @Override
  public WindField steady() {
    long[] totals = new long[stride];
    for (int from = 0; from < values.length; from += stride) {
      for (int i = 0; i < stride; i++) {
        totals[i] += values[from + i];
      }
    }
    short[] means = new short[stride];
    for (int i = 0; i < stride; i++) {
      means[i] = (short) Math.round((double) totals[i] / grid.time().count());
    }
    var once = new WindGrid.Axis(1, grid.time().step());
    return new RecordedWind(
        new WindGrid(
            grid.across(), grid.up(), once, grid.towerPoints(), grid.foot(), grid.speed(), true),
        new Packed(means, data.offsets(), data.slopes()),
        disc,
        heading);
  }
}
