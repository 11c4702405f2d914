package org.keelwind.lidar;

/** What two beams saw in ten minutes, in m/s and radians, and the wind that follows (A.1). */
record TwoBeams(double left, double right, double opening, double tilt, double roll) {
  private double alongFactor() {
    return 1 / (2 * Math.cos(opening / 2) * Math.cos(tilt));
  }

  private double acrossFactor() {
    return 1 / (2 * Math.sin(opening / 2) * Math.cos(roll));
  }

  /** Equation (A.1). */
  double along() {
    return (left + right) * alongFactor();
  }

  /** Equation (A.2). */
  double across() {
    return (left - right) * acrossFactor();
  }

  /** Equation (A.3). */
  double speed() {
    return Math.hypot(along(), across());
  }

  /** Equation (A.4): positive for a wind from the left. */
  double direction() {
    return Math.atan2(across(), along());
  }

  /** Equation (A.5) on (A.3). With the wind straight ahead and alike beams it is (A.9). */
  double uncertainty(BeamError ofLeft, BeamError ofRight) {
    double along = alongFactor() * Math.cos(direction());
    double across = acrossFactor() * Math.sin(direction());
    double byLeft = along + across;
    double byRight = along - across;
    double squares = Math.pow(byLeft * ofLeft.own(), 2) + Math.pow(byRight * ofRight.own(), 2);
    for (int i = 0; i < ofLeft.shared().size(); i++) {
      squares += Math.pow(byLeft * ofLeft.shared().get(i) + byRight * ofRight.shared().get(i), 2);
    }
    return Math.sqrt(squares);
  }
}
