package org.keelwind.physics.line;

/** A small change of each quantity of {@link LineEnds#overSeabed}. */
public record EndShift(double span, double clearanceA, double clearanceB, double slope) {
  /** The change of the height of B over A. */
  double rise(LineEnds ends) {
    return clearanceB - clearanceA + ends.slope() * span + ends.span() * slope;
  }

  EndShift swapped() {
    return new EndShift(span, clearanceB, clearanceA, -slope);
  }
}
