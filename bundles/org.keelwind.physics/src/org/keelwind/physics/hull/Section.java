package org.keelwind.physics.hull;

/** The outline of a member's cross-section. */
public enum Section {
  /** Built as the regular polygon of the same area, whose second moment is 0.003 % higher. */
  CIRCULAR(24),
  RECTANGULAR(4);

  private final int sides;

  Section(int sides) {
    this.sides = sides;
  }

  int sides() {
    return sides;
  }

  /** The distance from the axis to a side, in m. Side 0 faces along the width. */
  double reach(Station station, int side) {
    if (this == RECTANGULAR) {
      return (side % 2 == 0 ? station.width() : station.height()) / 2;
    }
    return station.width() / 2 * EqualArea.APOTHEM;
  }

  private static final class EqualArea {
    private static final double HALF_ANGLE = Math.PI / CIRCULAR.sides;
    static final double APOTHEM = Math.sqrt(HALF_ANGLE / Math.tan(HALF_ANGLE));
  }
}
