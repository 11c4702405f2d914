package org.keelwind.physics.extremes;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.keelwind.physics.statistics.Search;

/** The generalised Pareto distribution of an excess: P(Y > y) = (1 + shape·y/scale)^(−1/shape). */
public record Pareto(double scale, double shape) {
  /** Below −0.5 the likelihood is not regular, and above 0.5 there is no variance. */
  public static final double SHAPE_LIMIT = 0.5;

  private static final double NEARLY_ZERO = 1e-9;

  /** The bounds of ln(1 + largest excess·shape/scale) in the search. */
  private static final double SEARCHED = 6;

  public double exceededWith(double probability) {
    double log = -Math.log(probability);
    return Math.abs(shape) < NEARLY_ZERO ? scale * log : scale * Math.expm1(shape * log) / shape;
  }

  public double exceedance(double excess) {
    return Math.abs(shape) < NEARLY_ZERO
        ? Math.exp(-excess / scale)
        : Math.pow(Math.max(0, 1 + shape * excess / scale), -1 / shape);
  }

  /** With the shape held at 0. */
  public static Pareto exponential(double[] excesses) {
    return new Pareto(Arrays.stream(excesses).average().orElseThrow(), 0);
  }

  /** By maximum likelihood, which at a given ratio of shape to scale has a closed form. */
  public static Pareto fit(double[] excesses) {
    double largest = Arrays.stream(excesses).max().orElseThrow();
    DoubleFunction<Profile> at = s -> Profile.of(excesses, Math.expm1(s) / largest);
    return at.apply(Search.least(s -> at.apply(s).cost(), -SEARCHED, SEARCHED)).fit();
  }

  /** The best fit at one ratio, and its negative log-likelihood for each excess. */
  private record Profile(Pareto fit, double cost) {
    static Profile of(double[] excesses, double ratio) {
      if (Math.abs(ratio) < NEARLY_ZERO) {
        Pareto fit = exponential(excesses);
        return new Profile(fit, Math.log(fit.scale) + 1);
      }
      double meanLog = 0;
      for (double excess : excesses) {
        meanLog += Math.log(1 + ratio * excess) / excesses.length;
      }
      double shape = Math.max(-SHAPE_LIMIT, Math.min(SHAPE_LIMIT, meanLog));
      return new Profile(
          new Pareto(shape / ratio, shape), Math.log(shape / ratio) + (1 + 1 / shape) * meanLog);
    }
  }
}
