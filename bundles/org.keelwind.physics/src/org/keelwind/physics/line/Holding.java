package org.keelwind.physics.line;

/** The end towards which seabed friction lowers the tension: the anchor's side of the line. */
public enum Holding {
  END_A(1),
  END_B(-1),
  /** Nothing says which way the line was dragged, so it gets no help from friction. */
  NEITHER(0);

  private final int sign;

  Holding(int sign) {
    this.sign = sign;
  }

  /** The sign of friction's part in the growth of tension from A to B. */
  int sign() {
    return sign;
  }
}
