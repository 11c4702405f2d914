package org.keelwind.physics.statistics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;
import org.keelwind.physics.rigid.NoSolutionException;

/** F(x) = 1 − exp(−((x − location)/scale)^shape). Fits leave out zeros. */
public record Weibull(double scale, double shape, double location) {
  private static final int FEWEST_VALUES = 5;
  private static final double LEAST_SHAPE = 0.2;
  private static final double LARGEST_SHAPE = 50;

  /** The location is sought from the least value down, over these powers of e times the mean. */
  private static final double NEAREST_LOCATION = -16;

  private static final double FARTHEST_LOCATION = 1;

  public double exceedance(double x) {
    return x <= location ? 1 : Math.exp(-Math.pow((x - location) / scale, shape));
  }

  /** The value that is exceeded with this probability. */
  public double exceededWith(double probability) {
    return location + scale * Math.pow(-Math.log(probability), 1 / shape);
  }

  public double mean() {
    return location + scale * Gamma.gamma(1 + 1 / shape);
  }

  /** Scale and shape by maximum likelihood, with the location at 0. */
  public static Weibull fit(Sample sample) {
    return likeliestAt(usable(sample), 0);
  }

  /** All three parameters by maximum likelihood. The bulk governs, so the tail may be too light. */
  public static Weibull fitWithLocation(Sample sample) {
    Sample data = usable(sample);
    double mean = data.mean();
    DoubleFunction<Weibull> below = gap -> likeliestAt(data, data.value(0) - mean * Math.exp(gap));
    return below.apply(
        Search.least(
            gap -> -data.mean(below.apply(gap)::logDensity), NEAREST_LOCATION, FARTHEST_LOCATION));
  }

  /** All three parameters from mean, variance and skewness, which gives the tail more weight. */
  public static Weibull fitMoments(Sample sample) {
    Sample data = usable(sample);
    double mean = data.mean();
    double variance = data.mean(x -> (x - mean) * (x - mean));
    double skewness = data.mean(x -> Math.pow(x - mean, 3)) / Math.pow(variance, 1.5);
    double shape =
        Search.root(
            "a Weibull shape of that skewness",
            k -> skewness(k) - skewness,
            LEAST_SHAPE,
            LARGEST_SHAPE);
    double first = Gamma.gamma(1 + 1 / shape);
    double scale = Math.sqrt(variance / (Gamma.gamma(1 + 2 / shape) - first * first));
    return new Weibull(scale, shape, mean - scale * first);
  }

  private static double skewness(double shape) {
    double first = Gamma.gamma(1 + 1 / shape);
    double second = Gamma.gamma(1 + 2 / shape);
    return (Gamma.gamma(1 + 3 / shape) - 3 * first * second + 2 * Math.pow(first, 3))
        / Math.pow(second - first * first, 1.5);
  }

  private static Sample usable(Sample sample) {
    Sample data = sample.positive();
    if (data.size() < FEWEST_VALUES) {
      throw new NoSolutionException(
          "a Weibull fit needs %d different values above 0 and has %d"
              .formatted(FEWEST_VALUES, data.size()));
    }
    return data;
  }

  private double logDensity(double x) {
    double log = Math.log((x - location) / scale);
    return Math.log(shape / scale) + (shape - 1) * log - Math.exp(shape * log);
  }

  /** Solves 1/k = Σ xᵏ ln x / Σ xᵏ − mean(ln x), on values over the largest against overflow. */
  private static Weibull likeliestAt(Sample data, double location) {
    double largest = data.value(data.size() - 1) - location;
    double[] logs = new double[data.size()];
    Arrays.setAll(logs, i -> Math.log((data.value(i) - location) / largest));
    double meanLog =
        IntStream.range(0, logs.length).mapToDouble(i -> data.share(i) * logs[i]).sum();
    DoubleUnaryOperator score =
        k -> {
          double powers = 0;
          double weighted = 0;
          for (int i = 0; i < logs.length; i++) {
            double power = data.share(i) * Math.exp(k * logs[i]);
            powers += power;
            weighted += power * logs[i];
          }
          return k * (weighted / powers - meanLog) - 1;
        };
    double shape = Search.root("the Weibull shape", score, LEAST_SHAPE, LARGEST_SHAPE);
    double power = data.mean(x -> Math.pow((x - location) / largest, shape));
    return new Weibull(largest * Math.pow(power, 1 / shape), shape, location);
  }
}
