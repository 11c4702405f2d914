package org.keelwind.physics.line;

/** The seabed's angle in the plane of a line. */
record Incline(double tan, double cos, double sin) {
  static Incline of(double slope) {
    double cos = 1 / Math.sqrt(1 + slope * slope);
    return new Incline(slope, cos, slope * cos);
  }

  Incline reversed() {
    return new Incline(-tan, cos, -sin);
  }
}
