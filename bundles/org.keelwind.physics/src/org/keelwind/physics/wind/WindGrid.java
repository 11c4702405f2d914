package org.keelwind.physics.wind;

/**
 * The layout of a TurbSim field, in m and s. Each time step holds the grid row by row from the
 * bottom, each row from right to left, and then the tower's points downwards from the grid's foot.
 *
 * @param foot the height of the lowest row
 * @param speed at which the field travels, in m/s
 */
public record WindGrid(
    Axis across, Axis up, Axis time, int towerPoints, double foot, double speed, boolean periodic) {
  /** Evenly spaced values. */
  public record Axis(int count, double step) {
    /** From the first to the last. */
    public double length() {
      return (count - 1) * step;
    }
  }

  /** In one time step. */
  public long points() {
    return (long) across.count() * up.count() + towerPoints;
  }

  /** How far upwind of the tower a field's start lies at time 0, as InflowWind places it. */
  double lead() {
    return periodic ? 0 : across.length() / 2;
  }

  /** The time at which the field's end reaches the tower; infinite if it repeats. */
  public double lasts() {
    return periodic ? Double.POSITIVE_INFINITY : time.length() - lead() / speed;
  }
}
