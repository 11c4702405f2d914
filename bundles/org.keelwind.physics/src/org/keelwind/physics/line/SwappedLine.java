package org.keelwind.physics.line;

/** A line that was solved from B to A, seen from A to B. */
record SwappedLine(LineSolution fromB, LineProperties line, LineEnds ends) implements LineSolution {
  @Override
  public EndForces forces() {
    return fromB.forces().swapped();
  }

  @Override
  public EndForces change(EndShift shift) {
    return fromB.change(shift.swapped()).swapped();
  }

  @Override
  public double laidLength() {
    return fromB.laidLength();
  }

  @Override
  public double spareSpan() {
    return fromB.spareSpan();
  }

  @Override
  public double largestTension() {
    return fromB.largestTension();
  }

  @Override
  public double lowestClearance() {
    return fromB.lowestClearance();
  }

  @Override
  public double largestCurvature() {
    return fromB.largestCurvature();
  }

  @Override
  public LinePoint pointAt(double arcLength) {
    LinePoint point = fromB.pointAt(line.length() - arcLength);
    return new LinePoint(
        ends.span() - point.x(), ends.rise() + point.z(), point.tension(), point.curvature());
  }
}
