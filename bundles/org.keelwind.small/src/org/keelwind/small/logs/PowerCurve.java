package org.keelwind.small.logs;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.small.Lines;
import org.keelwind.small.wind.Climate;

/** The bins of a power test that hold at least ten minutes, and the energy that they give. */
final class PowerCurve {
  private static final double LEAST_MINUTES = 10;
  private static final double YEAR = 8760 * Log.HOUR;

  private final List<Bin> bins;
  private final double[] winds;
  private final double[] powers;

  PowerCurve(List<Sample> samples) {
    bins = Bin.of(samples).stream().filter(bin -> bin.minutes() >= LEAST_MINUTES).toList();
    winds = bins.stream().mapToDouble(bin -> bin.mean(Sample::wind)).toArray();
    powers = bins.stream().mapToDouble(bin -> bin.mean(Sample::power)).toArray();
  }

  List<Bin> bins() {
    return bins;
  }

  Curve curve() {
    return Curve.of("Bin means", Style.LINE, winds, powers);
  }

  double power(double wind) {
    return Lines.at(winds, powers, wind);
  }

  /** The least wind of a bin with 95 % of the highest power, G.2. */
  double nearlyFullWind() {
    double highest = Arrays.stream(powers).max().orElse(0);
    return IntStream.range(0, powers.length)
        .filter(i -> powers[i] >= 0.95 * highest)
        .mapToDouble(i -> bins.get(i).centre())
        .findFirst()
        .orElse(0);
  }

  /** The centres of the bins in this range of wind that lack their ten minutes. */
  List<Double> gaps(double from, double to) {
    Set<Integer> full = bins.stream().map(Bin::index).collect(Collectors.toSet());
    return IntStream.rangeClosed(Bin.indexOf(Math.max(0, from)), Bin.indexOf(to))
        .filter(index -> !full.contains(index))
        .mapToObj(index -> index * Bin.WIDTH)
        .toList();
  }

  /** Joules a year in a Rayleigh wind, with no power above the last bin or the cut-out. */
  double measuredEnergy(double mean, double cutOut) {
    double sum = 0;
    for (int i = 0; i < winds.length; i++) {
      double lower = i == 0 ? winds[0] - Bin.WIDTH : winds[i - 1];
      double before = i == 0 ? 0 : powers[i - 1];
      sum += share(lower, Math.min(winds[i], cutOut), mean) * (before + powers[i]) / 2;
    }
    return sum * YEAR;
  }

  /** The same with the last bin's power kept up to the cut-out. */
  double extrapolatedEnergy(double mean, double cutOut) {
    int last = winds.length - 1;
    return measuredEnergy(mean, cutOut) + share(winds[last], cutOut, mean) * powers[last] * YEAR;
  }

  /** G.10.1 (n): for a turbine that does not stop. */
  double lastWindOr25() {
    return Math.max(25, winds[winds.length - 1]);
  }

  private static double share(double from, double to, double mean) {
    return Math.max(0, Climate.rayleigh(to, mean) - Climate.rayleigh(from, mean));
  }
}
