package org.keelwind.physics.contours;

/** The distribution of one quantity at a given value of another. */
@FunctionalInterface
public interface Conditional {
  /**
   * The value whose probability is that of the standard normal value u: the second line of (D.3).
   */
  double at(double given, double u);
}
