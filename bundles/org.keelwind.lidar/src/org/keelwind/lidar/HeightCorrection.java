package org.keelwind.lidar;

/** Carries a speed from the height of the beams to the wanted one, in m (A.4). */
record HeightCorrection(double wanted, double measured, double shear) {
  /** The power law of (A.10). */
  double factor() {
    return Math.pow(wanted / measured, shear);
  }

  /** Equation (A.11): the uncertainty of a speed that is left as it is. */
  double ifIgnored(double speed) {
    return Math.abs(speed * (factor() - 1)) / Math.sqrt(3);
  }

  /** Equation (A.12): what is left after the correction. */
  double residual(double speed, double ofShear, double ofHeight, double ofSpeed) {
    double corrected = speed * factor();
    return Statistics.quadrature(
        corrected * Math.log(wanted / measured) * ofShear,
        corrected * shear / measured * ofHeight,
        (factor() - 1) * ofSpeed);
  }

  /** Equation (A.13). */
  static double heightUncertainty(double range, double tilt, double ofTilt) {
    return ofTilt * range / Math.pow(Math.cos(tilt), 2);
  }
}
