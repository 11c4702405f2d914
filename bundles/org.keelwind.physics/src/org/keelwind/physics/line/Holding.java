package org.keelwind.physics.line;

/** How seabed friction acts on the laid part of a line. */
public enum Holding {
  /** It lowers the tension towards end A, the anchor's side. */
  END_A,
  END_B,
  /** Nothing says which way the line was dragged, so it gets no help from friction. */
  NEITHER,
  /** It just cancels the slope, whatever the line's coefficient: the laid tension is uniform. */
  SLOPE;

  /** The coefficient in use, positive if it makes the tension grow from A to B. */
  double friction(LineProperties line, LineEnds ends) {
    return switch (this) {
      case END_A -> line.friction();
      case END_B -> -line.friction();
      case NEITHER -> 0;
      case SLOPE -> -ends.slope();
    };
  }

  Holding swapped() {
    return switch (this) {
      case END_A -> END_B;
      case END_B -> END_A;
      default -> this;
    };
  }
}
