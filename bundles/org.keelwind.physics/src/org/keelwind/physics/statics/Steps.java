package org.keelwind.physics.statics;

/** Chooses steps downhill that stay within the reach in which the stiffness is trusted. */
final class Steps {
  /** The largest heel or trim of one step, in radians: too little to jump a range of stability. */
  private static final double MOST_TILT = 0.1;

  private static final double MOST_YAW = 0.5;

  /** The softest added spring, over the one that would hold the whole force within the reach. */
  private static final double SOFTEST = 1e-4;

  private static final double LEAST_STIFFENING = 1.5;

  private final Coordinates coordinates;

  Steps(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  /** The Newton step on added springs just stiff enough to make it stable and keep it in reach. */
  double[] newton(Balance from, double reach) {
    double spring = (SOFTEST * from.residual() + from.tolerance()) / reach;
    while (true) {
      Elimination elimination = new Elimination(from.stiffness(), spring);
      double excess = 2;
      if (elimination.isStable()) {
        double[] step = elimination.solve(from.force());
        excess = excess(step, reach);
        if (!(excess > 1)) {
          return step;
        }
      }
      spring *= Math.max(LEAST_STIFFENING, Math.min(excess, 4));
    }
  }

  /** The Newton step; near a saddle, where that is short, with a move off the saddle added. */
  double[] downhill(Balance from, double reach) {
    double[] step = newton(from, reach);
    if (excess(step, reach) > 0.1) {
      return step;
    }
    Elimination stability = from.stability();
    if (stability.isStable()) {
      return step;
    }
    double[] away = stability.unstableMove();
    double side = Vectors.dot(away, from.force()) < 0 ? -1 : 1;
    return Vectors.plus(step, side / (2 * excess(away, reach)), away);
  }

  /** The step over the longest one allowed in its direction. */
  private double excess(double[] step, double reach) {
    double excess = Vectors.length(step) / reach;
    for (int i = 0; i < step.length; i++) {
      if (coordinates.isTurn(i)) {
        double most = Coordinates.ARM * (coordinates.isTilt(i) ? MOST_TILT : MOST_YAW);
        excess = Math.max(excess, Math.abs(step[i]) / most);
      }
    }
    return excess;
  }
}
