package org.keelwind.physics.line;

/** A neutrally buoyant line: a straight spring when taut, and without force when slack. */
record WeightlessLine(LineProperties line, LineEnds ends) implements LineSolution {
  private double chord() {
    return Math.sqrt(ends.span() * ends.span() + ends.rise() * ends.rise());
  }

  private double tensionPerChord() {
    double tension = largestTension();
    return tension == 0 ? 0 : tension / chord();
  }

  @Override
  public EndForces forces() {
    double horizontal = tensionPerChord() * ends.span();
    double vertical = tensionPerChord() * ends.rise();
    return new EndForces(horizontal, vertical, horizontal, vertical);
  }

  @Override
  public EndForces change(EndShift shift) {
    double across = tensionPerChord();
    if (across == 0) {
      return new EndForces(0, 0, 0, 0);
    }
    double chord = chord();
    double rise = shift.rise(ends);
    double stretch = (ends.span() * shift.span() + ends.rise() * rise) / chord;
    double along = (line.axialStiffness() / line.length() - across) * stretch / chord;
    double horizontal = across * shift.span() + along * ends.span();
    double vertical = across * rise + along * ends.rise();
    return new EndForces(horizontal, vertical, horizontal, vertical);
  }

  @Override
  public double laidLength() {
    return ends.clearanceA() == 0 && ends.clearanceB() == 0 ? line.length() : 0;
  }

  @Override
  public double spareSpan() {
    return Math.max(0, laidLength() - chord()) / Math.hypot(1, ends.slope());
  }

  @Override
  public double largestTension() {
    return line.axialStiffness() * Math.max(0, chord() / line.length() - 1);
  }

  @Override
  public double lowestClearance() {
    return Math.min(ends.clearanceA(), ends.clearanceB());
  }

  @Override
  public double largestCurvature() {
    return chord() < line.length() ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public LinePoint pointAt(double arcLength) {
    double share = arcLength / line.length();
    return new LinePoint(share * ends.span(), share * ends.rise(), largestTension(), 0);
  }
}
