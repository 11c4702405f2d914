package org.keelwind.physics.extremes;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.Coverage;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Search;

/**
 * A Gumbel distribution of each year's largest value, by maximum likelihood. A year of which a
 * share c was observed has the distribution Fᶜ.
 */
public record AnnualMaxima(List<Coverage.CalendarYear> years, double location, double scale)
    implements ReturnLevels {
  public static final int FEWEST_YEARS = 5;

  /** A year with less than this share observed may lack its stormy season, and is left out. */
  public static final double LEAST_SHARE = 0.7;

  public static AnnualMaxima fit(List<Coverage.CalendarYear> all) {
    List<Coverage.CalendarYear> years =
        all.stream().filter(year -> year.share() >= LEAST_SHARE).toList();
    if (years.size() < FEWEST_YEARS) {
      throw new NoSolutionException(
          "a fit needs %d years that are mostly covered and has %d"
              .formatted(FEWEST_YEARS, years.size()));
    }
    Moments maxima = moments(years);
    if (!(maxima.deviation() > 0)) {
      throw new NoSolutionException("every year has the same largest value");
    }
    double least = years.stream().mapToDouble(Coverage.CalendarYear::max).min().orElseThrow();
    DoubleFunction<Moments> tilted =
        scale -> {
          var moments = new Moments();
          years.forEach(
              y ->
                  moments.add(
                      y.max(),
                      Double.MIN_NORMAL + y.share() * Math.exp((least - y.max()) / scale)));
          return moments;
        };
    double scale =
        Search.root(
            "the Gumbel scale",
            s -> s - maxima.mean() + tilted.apply(s).mean(),
            maxima.deviation() / 100,
            maxima.deviation() * 10);
    return new AnnualMaxima(
        years, least - scale * Math.log(tilted.apply(scale).weight() / years.size()), scale);
  }

  private static Moments moments(List<Coverage.CalendarYear> years) {
    return Moments.of(years.stream().mapToDouble(Coverage.CalendarYear::max).toArray());
  }

  /** The coefficient of variation of the observed maxima (7.6.2.2). */
  public double variation() {
    return moments(years).variation();
  }

  /** At F = exp(−1/period), which agrees with storm peaks and is defined at one year. */
  @Override
  public double level(double period) {
    return location + scale * Math.log(period);
  }

  @Override
  public ReturnLevels refit(SplittableRandom random) {
    return fit(
        years.stream()
            .map(
                y ->
                    new Coverage.CalendarYear(
                        y.year(), y.share(), level(y.share() / random.nextExponential())))
            .toList());
  }
}
