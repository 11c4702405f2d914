package org.keelwind.physics.line;

import org.keelwind.physics.rigid.NoSolutionException;

/**
 * A heavy or buoyant line clear of the seabed. With λ half the change of asinh(V / H) along it and
 * ε = |w| L / 2 EA, the two catenary equations reduce to one that rises with λ:
 *
 * <p>(X sinh λ / (λ + ε))² + (Z tanh λ / (tanh λ + ε))² = L².
 */
record SuspendedLine(LineProperties line, LineEnds ends, Arc arc) implements LineSolution {
  private static final double TOLERANCE = 2e-15;

  /** The share of its size within which an answer must reach end B. */
  private static final double CLOSURE = 1e-8;

  /** A span under this share of the length counts as none. */
  private static final double PLUMB = 1e-14;

  private record Sag(double lambda, double tanh, double miss, double slope) implements Root.Trial {}

  static SuspendedLine solve(LineProperties line, LineEnds ends) {
    double halfWeight = Math.abs(line.wetWeight()) * line.length() / 2;
    double epsilon = halfWeight / line.axialStiffness();
    double x = ends.span() / line.length();
    double z = ends.rise() / line.length();
    double horizontal = 0;
    double tanh = Math.abs(z) > 1 + epsilon ? epsilon / (Math.abs(z) - 1) : 1;
    if (x > PLUMB) {
      Sag sag = Root.find(lambda -> sag(lambda, x, z, epsilon), guess(x, z, epsilon), TOLERANCE);
      horizontal = halfWeight * x / (sag.lambda() + epsilon);
      tanh = sag.tanh();
    }
    double vertical = halfWeight * z / (tanh + epsilon) - line.wetWeight() * line.length() / 2;
    Arc arc = new Arc(line, horizontal, vertical, line.length());
    double gap = Math.abs(arc.x() - ends.span()) + Math.abs(arc.z() - ends.rise());
    if (!(gap <= CLOSURE * (line.length() + ends.span() + Math.abs(ends.rise())))) {
      throw new NoSolutionException("the hanging line does not close on its ends");
    }
    return new SuspendedLine(line, ends, arc);
  }

  private static Sag sag(double lambda, double x, double z, double epsilon) {
    double growth = Math.expm1(lambda);
    double sinh = growth * (growth + 2) / (2 * (growth + 1));
    double cosh = growth + 1 - sinh;
    double tanh = sinh / cosh;
    double across = x * sinh / (lambda + epsilon);
    double up = z * tanh / (tanh + epsilon);
    double reach = Math.sqrt(across * across + up * up);
    double acrossRate = (x * cosh - across) / (lambda + epsilon);
    double upRate = up * epsilon / (sinh * cosh * (tanh + epsilon));
    return new Sag(lambda, tanh, reach - 1, (across * acrossRate + up * upRate) / reach);
  }

  /** From the limits of a taut, a just taut and an inextensible line. */
  private static double guess(double x, double z, double epsilon) {
    double chord = Math.sqrt(x * x + z * z);
    double justTaut = Math.min(Math.cbrt(6 * epsilon / (x * x)), 1 + Math.abs(Math.log(x)));
    if (chord >= 1) {
      return Math.min(justTaut, epsilon / (chord - 1));
    }
    double ratio = Math.sqrt(1 - z * z) / x;
    if (ratio > 3) {
      return Math.log(2 * ratio * Math.log(2 * ratio));
    }
    return Math.max(justTaut, Math.sqrt(6 * Math.max(0, ratio - 1)));
  }

  @Override
  public EndForces forces() {
    return new EndForces(
        arc.horizontal(), arc.startVertical(), arc.horizontal(), arc.endVertical());
  }

  @Override
  public EndForces change(EndShift shift) {
    double rise = shift.rise(ends);
    double zz = arc.flexibilityZz();
    if (arc.isFolded()) {
      return new EndForces(0, rise / zz, 0, rise / zz);
    }
    double xx = arc.flexibilityXx();
    double xz = arc.flexibilityXz();
    // No flexibility is less than the axial one; the bound guards against rounding.
    double least = line.length() / line.axialStiffness() * (xx + zz) / 2;
    double determinant = Math.max(xx * zz - xz * xz, least);
    double horizontal = (zz * shift.span() - xz * rise) / determinant;
    double vertical = (xx * rise - xz * shift.span()) / determinant;
    return new EndForces(horizontal, vertical, horizontal, vertical);
  }

  @Override
  public double laidLength() {
    return 0;
  }

  @Override
  public double spareSpan() {
    return 0;
  }

  @Override
  public double largestTension() {
    return Math.max(forces().tensionA(), arc.endTension());
  }

  @Override
  public double lowestClearance() {
    return Math.max(0, Math.min(sag(), Math.min(ends.clearanceA(), ends.clearanceB())));
  }

  /** Whether it stays over the seabed between its ends. */
  boolean hangsClear() {
    return sag() > 0;
  }

  /** The height over the seabed where it sags parallel to that; infinite if it nowhere does. */
  private double sag() {
    double parallel = (ends.slope() * arc.horizontal() - arc.startVertical()) / line.wetWeight();
    if (line.wetWeight() < 0 || parallel <= 0 || parallel >= line.length()) {
      return Double.POSITIVE_INFINITY;
    }
    LinePoint lowest = pointAt(parallel);
    return ends.clearanceA() + lowest.z() - ends.slope() * lowest.x();
  }

  @Override
  public double largestCurvature() {
    return arc.largestCurvature();
  }

  @Override
  public LinePoint pointAt(double arcLength) {
    return new Arc(line, arc.horizontal(), arc.startVertical(), arcLength).end();
  }
}
