package org.keelwind.physics.line;

/**
 * A line and the seabed it lies on, so turned that the laid tension grows towards B.
 *
 * @param friction the coefficient, negative if friction alone would lower the tension towards B
 */
record Ground(LineProperties line, LineEnds ends, Incline bed, Holding holding, double friction) {
  /** The growth of tension along the laid part, in N/m. */
  double gradient() {
    return line.wetWeight() * bed.cos() * (bed.tan() + friction);
  }

  double gradientByAngle() {
    return holding == Holding.SLOPE ? 0 : line.wetWeight() * (bed.cos() - friction * bed.sin());
  }

  Hang hangA(double tension) {
    return Hang.of(line, bed.reversed(), tension, ends.clearanceA());
  }

  Hang hangB(double tension) {
    return Hang.of(line, bed, tension, ends.clearanceB());
  }
}
