package org.keelwind.small.logs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The samples within 0.25 m/s of a multiple of 0.5 m/s. */
record Bin(int index, List<Sample> samples) {
  static final double WIDTH = 0.5;

  static int indexOf(double wind) {
    return (int) Math.round(wind / WIDTH);
  }

  /** The bins that have samples, by rising wind. */
  static List<Bin> of(List<Sample> samples) {
    Map<Integer, List<Sample>> grouped =
        samples.stream()
            .collect(
                Collectors.groupingBy(
                    one -> indexOf(one.wind()), TreeMap::new, Collectors.toList()));
    return grouped.entrySet().stream().map(one -> new Bin(one.getKey(), one.getValue())).toList();
  }

  double centre() {
    return index * WIDTH;
  }

  double minutes() {
    return samples.stream().mapToDouble(Sample::seconds).sum() / 60;
  }

  /** Of the samples that have the figure; NaN if none has. */
  double mean(ToDoubleFunction<Sample> figure) {
    return samples.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Standard uncertainty of the mean power, from its scatter. */
  double powerUncertainty() {
    double mean = mean(Sample::power);
    return Math.sqrt(mean(one -> Math.pow(one.power() - mean, 2)) / (samples.size() - 1));
  }
}
