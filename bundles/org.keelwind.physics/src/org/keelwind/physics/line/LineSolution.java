package org.keelwind.physics.line;

/** A line at rest. Immutable. */
public interface LineSolution {
  EndForces forces();

  /** The change of the end forces, to first order, when the ends move: the analytic stiffness. */
  EndForces change(EndShift shift);

  /** The unstretched length on the seabed, in m. */
  double laidLength();

  /** How far the ends could part, in m, before the slack that lies on the seabed is used up. */
  double spareSpan();

  /** The largest tension anywhere along the line, in N. */
  double largestTension();

  /** The least height over the seabed anywhere along the line, ends included, in m. */
  double lowestClearance();

  /** The largest curvature, in 1/m; infinite where a slack line folds or meets the seabed. */
  double largestCurvature();

  /**
   * The point at an unstretched length from end A. Where statics leaves the shape open (spare line
   * on the seabed, a slack weightless line) the length is spread evenly over the straight way.
   */
  LinePoint pointAt(double arcLength);
}
