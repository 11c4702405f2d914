package org.keelwind.physics.extremes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.Sample;

/**
 * Storms that come at random, with peaks that exceed a threshold by a Pareto amount (6.4.4.1).
 *
 * @param peaks those above the threshold, in falling order
 * @param years the time that was really observed
 */
public record PeaksOverThreshold(double threshold, List<Double> peaks, double years, Pareto excess)
    implements ReturnLevels {
  public static final int FEWEST_STORMS = 10;

  /** With fewer storms a fitted shape is mostly noise, and the tail is taken as exponential. */
  public static final int STORMS_FOR_SHAPE = 50;

  private static final int USUAL_LEAST_STORMS = 20;

  /** Two standard errors above an exponential tail, for the fewest storms whose shape is fitted. */
  private static final double HEAVIEST_SHAPE = 0.3;

  /**
   * Sets the threshold so that about this many storms a year exceed it, but at least 20 in all and
   * at most half of the peaks.
   *
   * @param peaks in falling order
   */
  public static PeaksOverThreshold atRate(double[] peaks, double years, double stormsPerYear) {
    return above(peaks, years, thresholdAt(peaks, years, stormsPerYear));
  }

  /**
   * Whether the tail is too heavy to come from one kind of storm, as where a few hurricanes stand
   * among many gales. Its return levels then grow beyond any sea or wind.
   */
  public boolean isMixed() {
    return excess.shape() > HEAVIEST_SHAPE;
  }

  /** An exponential tail over the highest storm a year, or the highest 20, of these peaks. */
  public PeaksOverThreshold ofHighestStorms() {
    double[] all = peaks.stream().mapToDouble(peak -> peak).toArray();
    double higher = thresholdAt(all, years, Math.ceil(years) / years);
    double[] kept = Arrays.stream(all).filter(peak -> peak > higher).toArray();
    return new PeaksOverThreshold(
        higher,
        Arrays.stream(kept).boxed().toList(),
        years,
        Pareto.exponential(Arrays.stream(kept).map(peak -> peak - higher).toArray()));
  }

  private static double thresholdAt(double[] peaks, double years, double stormsPerYear) {
    int wished = (int) Math.max(USUAL_LEAST_STORMS, Math.round(stormsPerYear * years));
    int count = Math.min(wished, peaks.length / 2);
    while (count > 0 && count < peaks.length && peaks[count] == peaks[count - 1]) {
      count++;
    }
    if (count == 0 || count == peaks.length) {
      throw tooFew(0);
    }
    return (peaks[count - 1] + peaks[count]) / 2;
  }

  /** With a given threshold; the peaks are in falling order. */
  public static PeaksOverThreshold above(double[] peaks, double years, double threshold) {
    double[] kept = Arrays.stream(peaks).filter(peak -> peak > threshold).toArray();
    if (kept.length < FEWEST_STORMS) {
      throw tooFew(kept.length);
    }
    double[] excesses = Arrays.stream(kept).map(peak -> peak - threshold).toArray();
    Pareto fit =
        kept.length < STORMS_FOR_SHAPE ? Pareto.exponential(excesses) : Pareto.fit(excesses);
    return new PeaksOverThreshold(threshold, Arrays.stream(kept).boxed().toList(), years, fit);
  }

  private static NoSolutionException tooFew(int count) {
    return new NoSolutionException(
        "a fit needs %d storms above the threshold and has %d".formatted(FEWEST_STORMS, count));
  }

  public double stormsPerYear() {
    return peaks.size() / years;
  }

  /** NaN for a period so short that its level lies below the threshold. */
  @Override
  public double level(double period) {
    double storms = stormsPerYear() * period;
    return storms < 1 ? Double.NaN : threshold + excess.exceededWith(1 / storms);
  }

  /** The shape is always fitted here, so that intervals show that it is not known. */
  @Override
  public ReturnLevels refit(SplittableRandom random) {
    int count = 0;
    for (double t = random.nextExponential(); t < peaks.size(); t += random.nextExponential()) {
      count++;
    }
    double[] excesses =
        random.doubles(Math.max(2, count)).map(p -> excess.exceededWith(1 - p)).toArray();
    return new PeaksOverThreshold(
        threshold,
        Arrays.stream(excesses).mapToObj(y -> y + threshold).toList(),
        years,
        Pareto.fit(excesses));
  }

  /**
   * Whether the Kolmogorov-Smirnov test rejects the fit at 5 %, by Stephens's limit for a fitted
   * scale.
   */
  public boolean isRejected() {
    double limit = 1.094 / Math.sqrt(peaks.size());
    Sample sample = Sample.of(peaks.stream().mapToDouble(peak -> peak - threshold).toArray());
    return sample.distanceFrom(y -> 1 - excess.exceedance(y)) > limit;
  }
}
