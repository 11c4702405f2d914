package org.keelwind.physics.strength;

import java.util.Arrays;

/**
 * A characteristic value (7.5.6.1).
 *
 * @param error its standard error (N.3.3); NaN from a single sample
 */
public record Estimate(double value, double error) {
  public static Estimate mean(double... maxima) {
    double mean = Arrays.stream(maxima).sum() / maxima.length;
    double squares = Arrays.stream(maxima).map(one -> (one - mean) * (one - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares / (maxima.length - 1) / maxima.length));
  }

  /**
   * The mean of the higher half; of an odd number, without the median. The error allows for the
   * scatter of the median, which decides what is in that half.
   */
  public static Estimate upperHalf(double... maxima) {
    double[] rising = maxima.clone();
    Arrays.sort(rising);
    int count = rising.length;
    int kept = Math.max(1, count / 2);
    double[] winsorised =
        Arrays.stream(rising).map(x -> Math.max(x, rising[count - kept])).toArray();
    return new Estimate(
        mean(Arrays.copyOfRange(rising, count - kept, count)).value(),
        kept < 2 ? Double.NaN : mean(winsorised).error() * count / kept);
  }

  public Estimate negated() {
    return new Estimate(-value, error);
  }
}
