package org.keelwind.blades.shape;

import org.keelwind.blades.model.IdealMethod;

/** The optimum rotor of momentum theory, with no drag or tip loss. */
record Optimum(IdealMethod method, int blades, double tipRadius, double tipSpeedRatio) {
  /** Of the relative wind from the rotor's plane, in radians. */
  double inflow(double radius) {
    double local = tipSpeedRatio * radius / tipRadius;
    return method == IdealMethod.BETZ ? Math.atan2(2.0 / 3, local) : 2.0 / 3 * Math.atan2(1, local);
  }

  /** In m, for a section that works at this lift coefficient. */
  double chord(double radius, double lift) {
    double inflow = inflow(radius);
    double loading =
        method == IdealMethod.BETZ ? Math.sin(inflow) * Math.tan(inflow) / 2 : 1 - Math.cos(inflow);
    return 8 * Math.PI * radius * loading / (blades * lift);
  }
}
