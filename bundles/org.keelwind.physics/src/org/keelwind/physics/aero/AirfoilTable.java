package org.keelwind.physics.aero;

import java.util.List;
import org.keelwind.physics.rotor.BladeStation;

/**
 * A strip's polar at even steps round the circle, with the separation that Kirchhoff's flow implies
 * (Hansen, Gaunaa and Madsen). Immutable.
 */
final class AirfoilTable {
  static final int LIFT = 0;
  static final int DRAG = 1;
  static final int MOMENT = 2;

  /** The share of the chord on which the steady flow is attached. */
  static final int ATTACHMENT = 3;

  /** The lift of fully attached flow less that of fully separated flow. */
  static final int STALL_LOSS = 4;

  private static final int COLUMNS = 5;
  private static final int PER_DEGREE = 4;
  private static final int STEPS = 360 * PER_DEGREE;
  private static final double PER_RADIAN = STEPS / (2 * Math.PI);

  /** The lift slope is the steepest secant from zero lift within these, in steps. */
  private static final int NEAR = 2 * PER_DEGREE;

  private static final int FAR = 20 * PER_DEGREE;

  /** Per radian; a section with less, such as a round root, has no unsteady lift. */
  private static final double LEAST_SLOPE = 1;

  private final double[] rows = new double[COLUMNS * (STEPS + 2)];
  private final boolean lifts;
  private final double leastDrag;
  private double statedSlope;
  private double statedOffset;
  private double leastAngle = Double.POSITIVE_INFINITY;
  private double greatestAngle = Double.NEGATIVE_INFINITY;

  /** The mean of sections, weighted by their chords. */
  AirfoilTable(List<BladeStation> sections) {
    double total = sections.stream().mapToDouble(BladeStation::chord).sum();
    for (int row = 0; row < STEPS + 2; row++) {
      fill(row, sections, total);
    }
    for (BladeStation section : sections) {
      statedSlope += section.polar().attached().slope() * section.chord() / total;
      statedOffset += section.polar().attached().offset() * section.chord() / total;
    }
    double zero = zeroLift();
    double slope = Double.isNaN(zero) ? 0 : slope(zero);
    lifts = slope * PER_RADIAN > LEAST_SLOPE;
    leastDrag = lifts ? value(zero, DRAG) : 0;
    if (lifts) {
      separate(zero, slope, 1);
      separate(zero, slope, -1);
    }
  }

  private void fill(int row, List<BladeStation> sections, double total) {
    double angle = Math.min(Math.PI, row / PER_RADIAN - Math.PI);
    boolean covered = true;
    for (BladeStation section : sections) {
      double weight = total > 0 ? section.chord() / total : 0;
      rows[COLUMNS * row + LIFT] += weight * section.polar().lift(angle);
      rows[COLUMNS * row + DRAG] += weight * section.polar().drag(angle);
      rows[COLUMNS * row + MOMENT] += weight * section.polar().moment(angle);
      covered &= section.polar().covers(angle);
    }
    if (covered) {
      leastAngle = Math.min(leastAngle, angle);
      greatestAngle = Math.max(greatestAngle, angle);
    }
  }

  /** The place nearest to 0° at which the lift rises through zero; NaN if none is near. */
  private double zeroLift() {
    for (int i = 0; i < 2 * FAR; i++) {
      int row = STEPS / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
      double below = rows[COLUMNS * row];
      double above = rows[COLUMNS * (row + 1)];
      if (below <= 0 && above > 0) {
        return row + below / (below - above);
      }
    }
    return Double.NaN;
  }

  /** Per step. */
  private double slope(double zero) {
    double steepest = 0;
    for (int i = NEAR; i <= FAR; i++) {
      steepest = Math.max(steepest, Math.max(value(zero + i, LIFT), -value(zero - i, LIFT)) / i);
    }
    return steepest;
  }

  /** Lift is its attached value times ((1 + √f) / 2)², until f first reaches 0. */
  private void separate(double zero, double slope, int sense) {
    boolean separated = false;
    for (int row = (int) zero; row >= 0 && row <= STEPS; row += sense) {
      double attached = slope * (row - zero);
      double lift = rows[COLUMNS * row];
      double ratio = Math.abs(row - zero) < NEAR ? 1 : Math.min(1, lift / attached);
      separated |= ratio <= 0.25;
      if (separated) {
        rows[COLUMNS * row + STALL_LOSS] = attached - lift;
      } else {
        double root = Math.sqrt(ratio);
        rows[COLUMNS * row + ATTACHMENT] = (2 * root - 1) * (2 * root - 1);
        rows[COLUMNS * row + STALL_LOSS] = attached * (1 + root) / (4 * root);
      }
    }
  }

  /** Where an angle of attack, in radians, lies in the table. */
  static double place(double angle) {
    return (Numbers.wrapped(angle) + Math.PI) * PER_RADIAN;
  }

  double value(double place, int column) {
    int row = (int) place;
    double here = rows[COLUMNS * row + column];
    return here + (place - row) * (rows[COLUMNS * (row + 1) + column] - here);
  }

  /** Per radian. */
  double liftSlope(double place) {
    int at = COLUMNS * (int) place;
    return (rows[at + COLUMNS] - rows[at]) * PER_RADIAN;
  }

  /** The normal force of attached flow as the airfoils state it; NaN if one of them does not. */
  double statedAttached(double angle) {
    return statedSlope * angle + statedOffset;
  }

  boolean lifts() {
    return lifts;
  }

  /** At zero lift. */
  double leastDrag() {
    return leastDrag;
  }

  /** Whether the polars that it was made from lack this angle, which is within ±π. */
  boolean lacks(double angle) {
    return angle < leastAngle - 1e-9 || angle > greatestAngle + 1e-9;
  }
}
