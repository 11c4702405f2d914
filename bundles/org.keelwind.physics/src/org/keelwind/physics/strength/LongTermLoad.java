package org.keelwind.physics.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/**
 * The load of a return period, from the block maxima of short runs. Each wind speed gets the
 * three-parameter Weibull distribution with the mean, deviation and skewness of its maxima, and
 * these are added by their probabilities.
 */
public final class LongTermLoad {
  /** Fewer maxima at a wind speed say nothing of a skewness. */
  public static final int LEAST_MAXIMA = 5;

  /**
   * The tail is no heavier than an exponential's, and no lighter than that of a symmetric sample.
   */
  private static final double HEAVIEST = 1;

  private static final double LIGHTEST = 3.6;
  private static final int BISECTIONS = 60;

  private final Map<Double, List<Run>> bySpeed = new TreeMap<>();
  private int seeds;
  private int runs;

  private record Run(int seed, double probability, double[] maxima) {}

  private record Fit(double probability, double location, double scale, double shape) {
    double exceedance(double load) {
      return load < location
          ? probability
          : scale == 0 ? 0 : probability * Math.exp(-Math.pow((load - location) / scale, shape));
    }

    double level(double chance) {
      return location + scale * Math.pow(-Math.log(chance), 1 / shape);
    }
  }

  /**
   * Takes a run.
   *
   * @param seed its number among the runs of the same conditions, from 0
   * @param probability the share of all time that it stands for
   */
  public void add(double windSpeed, int seed, double probability, double[] maxima) {
    bySpeed
        .computeIfAbsent(windSpeed, absent -> new ArrayList<>())
        .add(new Run(seed, probability, maxima.clone()));
    seeds = Math.max(seeds, seed + 1);
    runs++;
  }

  public int runs() {
    return runs;
  }

  /**
   * The load that one block exceeds with a chance, and never less than the highest seen. Its error
   * is the jackknife's, leaving out each seed in turn. NaN with too few maxima.
   */
  public Estimate at(double chance) {
    double[] without = new double[seeds];
    for (int i = 0; i < seeds; i++) {
      int left = i;
      without[i] = level(chance, seed -> seed != left);
    }
    return new Estimate(level(chance, seed -> true), (seeds - 1) * Estimate.mean(without).error());
  }

  private double level(double chance, IntPredicate kept) {
    List<Fit> fits = new ArrayList<>();
    double low = Double.NEGATIVE_INFINITY;
    for (List<Run> all : bySpeed.values()) {
      List<Run> some =
          all.stream().filter(run -> kept.test(run.seed()) && run.probability() > 0).toList();
      if (some.stream().mapToInt(run -> run.maxima().length).sum() < LEAST_MAXIMA) {
        return Double.NaN;
      }
      for (Run run : some) {
        for (double one : run.maxima()) {
          low = Math.max(low, one);
        }
      }
      fits.add(fit(some, all.stream().mapToDouble(Run::probability).sum()));
    }
    double high = fits.stream().mapToDouble(fit -> fit.level(chance / 2)).max().orElse(Double.NaN);
    for (int i = 0; i < BISECTIONS && high > low; i++) {
      double middle = (low + high) / 2;
      if (fits.stream().mapToDouble(fit -> fit.exceedance(middle)).sum() > chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.max(low, high);
  }

  private static Fit fit(List<Run> runs, double probability) {
    double mean = moment(runs, 0, 1);
    double deviation = Math.sqrt(moment(runs, mean, 2));
    double shape = deviation > 0 ? shape(moment(runs, mean, 3) / Math.pow(deviation, 3)) : LIGHTEST;
    double first = Gamma.gamma(1 + 1 / shape);
    double scale = deviation / Math.sqrt(Gamma.gamma(1 + 2 / shape) - first * first);
    return new Fit(probability, mean - scale * first, scale, shape);
  }

  private static double moment(List<Run> runs, double about, int order) {
    double sum = 0;
    double weights = 0;
    for (Run run : runs) {
      for (double one : run.maxima()) {
        sum += run.probability() * Math.pow(one - about, order);
        weights += run.probability();
      }
    }
    return sum / weights;
  }

  private static double shape(double skewness) {
    if (skewness >= skewness(HEAVIEST) || skewness <= skewness(LIGHTEST)) {
      return skewness > 1 ? HEAVIEST : LIGHTEST;
    }
    return new BrentSolver().solve(100, shape -> skewness(shape) - skewness, HEAVIEST, LIGHTEST);
  }

  private static double skewness(double shape) {
    double first = Gamma.gamma(1 + 1 / shape);
    double second = Gamma.gamma(1 + 2 / shape);
    return (Gamma.gamma(1 + 3 / shape) - 3 * first * second + 2 * first * first * first)
        / Math.pow(second - first * first, 1.5);
  }
}
