package org.keelwind.physics.contours;

import java.util.List;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Pairs;

/** A log-normal wave period whose parameters are smooth in Hs. */
public record PeriodGivenHeight(Trend logMean, Trend logDeviation) implements Conditional {
  /** A class with fewer sea states is left out of a fit. */
  static final int FEWEST_IN_CLASS = 20;

  /** From pairs of Hs and period, in classes of Hs. */
  public static PeriodGivenHeight fit(Pairs pairs, Bins bins) {
    List<Pairs.Slice> slices =
        pairs.slices(bins, Math::log).stream()
            .filter(slice -> slice.second().count() >= FEWEST_IN_CLASS)
            .toList();
    double[] heights = slices.stream().mapToDouble(slice -> bins.centre(slice.bin())).toArray();
    return new PeriodGivenHeight(
        Trend.fit(
            Trend.Form.POWER,
            heights,
            slices.stream().mapToDouble(s -> s.second().mean()).toArray()),
        Trend.fit(
            Trend.Form.DECAY,
            heights,
            slices.stream().mapToDouble(s -> s.second().deviation()).toArray()));
  }

  @Override
  public double at(double height, double u) {
    return Math.exp(logMean.at(height) + u * logDeviation.at(height));
  }
}
