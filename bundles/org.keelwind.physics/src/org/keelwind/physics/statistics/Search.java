package org.keelwind.physics.statistics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.keelwind.physics.rigid.NoSolutionException;

/** One-dimensional searches that fail with the name of what was sought. */
public final class Search {
  private static final int MAX_EVALUATIONS = 200;
  private static final double ACCURACY = 1e-11;
  private static final int GRID = 16;
  private static final int GOLDEN_STEPS = 32;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private Search() {}

  /** A root between two values at which the function has opposite signs. */
  public static double root(String sought, DoubleUnaryOperator function, double low, double high) {
    try {
      return new BrentSolver(ACCURACY).solve(MAX_EVALUATIONS, function::applyAsDouble, low, high);
    } catch (org.hipparchus.exception.MathRuntimeException e) {
      throw new NoSolutionException(sought + " was not found");
    }
  }

  /** Where the function is least within bounds: the best of a grid, refined by golden section. */
  public static double least(DoubleUnaryOperator function, double low, double high) {
    double step = (high - low) / GRID;
    double best = low;
    double bestValue = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= GRID; i++) {
      double value = function.applyAsDouble(low + i * step);
      if (value < bestValue) {
        bestValue = value;
        best = low + i * step;
      }
    }
    double refined = golden(function, Math.max(low, best - step), Math.min(high, best + step));
    return function.applyAsDouble(refined) <= bestValue ? refined : best;
  }

  private static double golden(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    double atLeft = function.applyAsDouble(left);
    double atRight = function.applyAsDouble(right);
    for (int i = 0; i < GOLDEN_STEPS; i++) {
      if (atLeft < atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - GOLDEN * (high - low);
        atLeft = function.applyAsDouble(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + GOLDEN * (high - low);
        atRight = function.applyAsDouble(right);
      }
    }
    return atLeft < atRight ? left : right;
  }
}
