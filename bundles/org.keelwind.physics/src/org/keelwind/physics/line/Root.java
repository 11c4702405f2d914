package org.keelwind.physics.line;

import java.util.function.DoubleFunction;

/** Newton's method, kept inside a bracket, for a rising function with a root above zero. */
final class Root {
  private static final int MOST_STEPS = 200;

  /** Steps after which every other one halves the bracket, in case Newton's method only creeps. */
  private static final int TRUSTED_STEPS = 16;

  private static final double WIDENING = 8;
  private static final double RESOLUTION = 1e-15;

  /** The function and its derivative at one argument. */
  interface Trial {
    double miss();

    double slope();
  }

  private Root() {}

  /** The last trial made; the caller judges whether it is close enough. */
  static <T extends Trial> T find(DoubleFunction<T> function, double guess, double tolerance) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double x = guess;
    for (int step = 0; ; step++) {
      T trial = function.apply(x);
      double miss = trial.miss();
      if (Math.abs(miss) <= tolerance || step == MOST_STEPS) {
        return trial;
      }
      if (miss < 0) {
        low = x;
      } else {
        high = x;
      }
      if (high - low <= RESOLUTION * low) {
        return trial;
      }
      x -= miss / trial.slope();
      if (!(x > low && x < high) || step > TRUSTED_STEPS && step % 2 == 0) {
        x = between(low, high);
      }
    }
  }

  private static double between(double low, double high) {
    if (low == 0) {
      return high / WIDENING;
    }
    return high == Double.POSITIVE_INFINITY ? low * WIDENING : Math.sqrt(low * high);
  }
}
