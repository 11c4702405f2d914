package org.keelwind.physics.line;

/**
 * A uniform line without bending stiffness.
 *
 * @param length unstretched, in m
 * @param wetWeight in N per unstretched m; negative for a buoyant line
 * @param axialStiffness EA, in N
 * @param friction the coefficient of friction along the line on the seabed
 */
public record LineProperties(
    double length, double wetWeight, double axialStiffness, double friction) {
  public LineProperties {
    require(length > 0, length, "length must be a positive number");
    require(true, wetWeight, "wet weight must be a number");
    require(axialStiffness > 0, axialStiffness, "axial stiffness must be a positive number");
    require(friction >= 0, friction, "seabed friction must be zero or more");
  }

  private static void require(boolean inRange, double value, String rule) {
    if (!inRange || !Double.isFinite(value)) {
      throw new IllegalArgumentException("A line's " + rule + ", found " + value);
    }
  }
}
