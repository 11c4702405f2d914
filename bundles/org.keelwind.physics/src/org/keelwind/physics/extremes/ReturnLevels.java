package org.keelwind.physics.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A fitted law of extremes. A return period is the mean time between exceedances, in years. */
public interface ReturnLevels {
  /** The size of a two-sided interval. */
  double CONFIDENCE = 0.9;

  /** An estimate with its confidence interval. */
  record Estimate(double value, double lower, double upper) {}

  double level(double years);

  /** The same kind of fit to a sample like the measured one, drawn from this fit. */
  ReturnLevels refit(SplittableRandom random);

  /** An estimate for each return period, by a parametric bootstrap with a fixed seed. */
  default List<Estimate> estimates(double... years) {
    int draws = 400;
    var random = new SplittableRandom(1);
    List<ReturnLevels> fits = Stream.generate(() -> refit(random)).limit(draws).toList();
    int tail = (int) Math.round(draws * (1 - CONFIDENCE) / 2);
    List<Estimate> estimates = new ArrayList<>();
    for (double period : years) {
      double[] levels = fits.stream().mapToDouble(fit -> fit.level(period)).sorted().toArray();
      estimates.add(new Estimate(level(period), levels[tail], levels[draws - 1 - tail]));
    }
    return estimates;
  }
}
