package org.keelwind.physics.line;

/**
 * The tension at each end, in N, as components of a vector that points along the line from A to B.
 * The line pulls A with (horizontalA, verticalA) and B with (−horizontalB, −verticalB).
 */
public record EndForces(
    double horizontalA, double verticalA, double horizontalB, double verticalB) {
  public double tensionA() {
    return Math.sqrt(horizontalA * horizontalA + verticalA * verticalA);
  }

  public double tensionB() {
    return Math.sqrt(horizontalB * horizontalB + verticalB * verticalB);
  }

  EndForces swapped() {
    return new EndForces(horizontalB, -verticalB, horizontalA, -verticalA);
  }
}
