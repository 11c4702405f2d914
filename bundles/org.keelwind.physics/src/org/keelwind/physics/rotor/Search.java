package org.keelwind.physics.rotor;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.keelwind.physics.rigid.NoSolutionException;

/** Roots and maxima of functions of one variable. */
final class Search {
  private static final int MOST_EVALUATIONS = 500;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Search() {}

  /**
   * The first root on the way from a start to a limit, found by steps until the sign changes and
   * then by Brent's method; empty if the sign never changes.
   *
   * @param value the function at the start
   */
  static OptionalDouble rootTowards(
      UnivariateFunction f,
      double start,
      double value,
      double limit,
      double step,
      double tolerance) {
    double x = start;
    double y = value;
    while (y != 0 && x != limit) {
      double next = limit > x ? Math.min(limit, x + step) : Math.max(limit, x - step);
      double nextY = f.value(next);
      if (y * nextY <= 0) {
        return OptionalDouble.of(root(new Bracket(f, x, y, next, nextY), tolerance));
      }
      x = next;
      y = nextY;
    }
    return y == 0 ? OptionalDouble.of(x) : OptionalDouble.empty();
  }

  private static double root(Bracket bracket, double tolerance) {
    double low = Math.min(bracket.x0, bracket.x1);
    double high = Math.max(bracket.x0, bracket.x1);
    double secant = bracket.x0 + (bracket.x1 - bracket.x0) * bracket.y0 / (bracket.y0 - bracket.y1);
    if (!(secant > low && secant < high)) {
      return secant;
    }
    try {
      return new BrentSolver(tolerance).solve(MOST_EVALUATIONS, bracket, low, high, secant);
    } catch (MathRuntimeException e) {
      throw new NoSolutionException("The rotor's solver did not converge: " + e.getMessage());
    }
  }

  /** Where a function with one peak between two limits is largest (golden section). */
  static double maximum(UnivariateFunction f, double from, double to, double tolerance) {
    double outer = from;
    double far = to;
    double best = outer + GOLDEN * (far - outer);
    double bestValue = f.value(best);
    while (Math.abs(far - outer) > tolerance) {
      double trial = far - GOLDEN * (far - outer);
      double value = f.value(trial);
      if (value > bestValue) {
        far = best;
        best = trial;
        bestValue = value;
      } else {
        outer = far;
        far = trial;
      }
    }
    return best;
  }

  /** A function whose values at the two ends are known already. */
  private record Bracket(UnivariateFunction f, double x0, double y0, double x1, double y1)
      implements UnivariateFunction {
    @Override
    public double value(double x) {
      return x == x0 ? y0 : x == x1 ? y1 : f.value(x);
    }
  }
}
