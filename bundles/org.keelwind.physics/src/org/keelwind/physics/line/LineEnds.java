package org.keelwind.physics.line;

import org.keelwind.physics.rigid.NoSolutionException;

/** Where a line's ends A and B are in their vertical plane, and the seabed under them, in m. */
public final class LineEnds {
  /** The share of the span by which rounding may put an end under the seabed. */
  private static final double ROUNDING = 1e-12;

  private final double span;
  private final double rise;
  private final double clearanceA;
  private final double clearanceB;
  private final double slope;

  private LineEnds(double span, double rise, double clearanceA, double clearanceB, double slope) {
    if (!(span >= 0) || !Double.isFinite(span + rise + slope)) {
      throw new NoSolutionException(
          "the ends have no valid position (span " + span + " m, rise " + rise + " m)");
    }
    if (!(clearanceA >= 0 && clearanceB >= 0)) {
      throw new NoSolutionException("an end lies under the seabed");
    }
    this.span = span;
    this.rise = rise;
    this.clearanceA = clearanceA;
    this.clearanceB = clearanceB;
    this.slope = slope;
  }

  /** End A on a level seabed. */
  public static LineEnds anchored(double span, double rise) {
    return anchored(span, rise, 0);
  }

  /** End A on a seabed that rises by {@code slope} m for each m towards B. */
  public static LineEnds anchored(double span, double rise, double slope) {
    double clearance = rise - slope * span;
    return new LineEnds(
        span, rise, 0, Math.abs(clearance) < ROUNDING * span ? 0 : clearance, slope);
  }

  /** Each end at its own height over a seabed that rises by {@code slope} towards B. */
  public static LineEnds overSeabed(
      double span, double clearanceA, double clearanceB, double slope) {
    return new LineEnds(
        span, clearanceB - clearanceA + slope * span, clearanceA, clearanceB, slope);
  }

  /** No seabed within reach. */
  public static LineEnds inOpenWater(double span, double rise) {
    return new LineEnds(span, rise, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
  }

  /** The horizontal distance between the ends. */
  public double span() {
    return span;
  }

  /** The height of B over A. */
  public double rise() {
    return rise;
  }

  /** The height of A over the seabed straight below it. */
  public double clearanceA() {
    return clearanceA;
  }

  public double clearanceB() {
    return clearanceB;
  }

  /** The tangent of the seabed's angle, positive uphill towards B. */
  public double slope() {
    return slope;
  }

  LineEnds swapped() {
    return new LineEnds(span, -rise, clearanceB, clearanceA, -slope);
  }
}
