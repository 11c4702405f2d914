package org.keelwind.physics.contours;

import java.util.List;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Gauss;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.Sample;

/** Hs at a wind speed, from its mean and standard deviation there (D.3). */
public record HeightGivenWind(Law law, Trend mean, Trend deviation) implements Conditional {
  /** The two models of D.3. */
  public enum Law {
    NORMAL,
    LOG_NORMAL
  }

  /** From pairs of wind speed and Hs, in classes of wind speed. */
  public static HeightGivenWind fit(Law law, Pairs pairs, Bins bins) {
    List<Pairs.Slice> slices =
        pairs.slices(bins, height -> height).stream()
            .filter(slice -> slice.second().count() >= PeriodGivenHeight.FEWEST_IN_CLASS)
            .toList();
    double[] winds = slices.stream().mapToDouble(slice -> slice.first().mean()).toArray();
    return new HeightGivenWind(
        law,
        Trend.fit(
            Trend.Form.POWER, winds, slices.stream().mapToDouble(s -> s.second().mean()).toArray()),
        Trend.fit(
            Trend.Form.POWER,
            winds,
            slices.stream().mapToDouble(s -> s.second().deviation()).toArray()));
  }

  /** (D.8), or (D.10) to (D.12). */
  @Override
  public double at(double wind, double u) {
    if (law == Law.NORMAL) {
      return Math.max(0, mean.at(wind) + u * deviation.at(wind));
    }
    double variance = logVariance(wind);
    return mean.at(wind) * Math.exp(u * Math.sqrt(variance) - variance / 2);
  }

  private double logVariance(double wind) {
    double variation = deviation.at(wind) / mean.at(wind);
    return Math.log1p(variation * variation);
  }

  /** The standard normal value of a sea state: (D.2). */
  public double standardised(double wind, double height) {
    if (law == Law.NORMAL) {
      return (height - mean.at(wind)) / deviation.at(wind);
    }
    double variance = logVariance(wind);
    return (Math.log(height / mean.at(wind)) + variance / 2) / Math.sqrt(variance);
  }

  /**
   * The goodness of fit that D.3 asks for.
   *
   * @param distance Kolmogorov-Smirnov, of the standardised sea states from the normal distribution
   * @param tailRatio sea states above the model's 99 % level, over the number that it expects
   */
  public record Fit(double distance, double tailRatio) {}

  /** Holds the model against pairs of wind speed and Hs. */
  public Fit test(Pairs pairs) {
    double tail = 0.01;
    double steps = 100;
    Sample normal = pairs.combine((v, h) -> Math.rint(steps * standardised(v, h)) / steps).sample();
    double level = Gauss.exceededWith(tail);
    return new Fit(
        normal.distanceFrom(u -> Double.isFinite(u) ? Gauss.above(-u) : 0),
        normal.mean(u -> u > level ? 1 : 0) / tail);
  }
}
