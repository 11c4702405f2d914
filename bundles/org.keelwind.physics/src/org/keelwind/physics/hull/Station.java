package org.keelwind.physics.hull;

/**
 * A member's outer section at one place along it; lengths in m.
 *
 * @param fraction 0 at end A, 1 at end B
 * @param wall the wall thickness, measured square to the axis; it does not change the outside
 */
public record Station(double fraction, double width, double height, double wall) {
  /** Refuses what is out of range. */
  public Station {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new IllegalArgumentException("Expected a station from 0 to 1, found " + fraction);
    }
    requireSize("width or diameter", width);
    requireSize("height", height);
    requireSize("wall thickness", wall);
  }

  public static Station circular(double fraction, double diameter, double wall) {
    return new Station(fraction, diameter, diameter, wall);
  }

  /** The section at a fraction between this station and a later one. */
  Station towards(Station next, double at) {
    double share = (at - fraction) / (next.fraction - fraction);
    return new Station(
        at,
        width * (1 - share) + next.width * share,
        height * (1 - share) + next.height * share,
        wall * (1 - share) + next.wall * share);
  }

  double innerWidth() {
    return width - 2 * wall;
  }

  double innerHeight() {
    return height - 2 * wall;
  }

  Station inner() {
    return new Station(fraction, Math.max(0, innerWidth()), Math.max(0, innerHeight()), 0);
  }

  private static void requireSize(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("Expected a " + name + " of 0 m or more, found " + value);
    }
  }
}
