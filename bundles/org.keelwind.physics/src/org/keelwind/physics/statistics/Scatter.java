package org.keelwind.physics.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The share of the time in each cell of a grid over up to three quantities. */
public final class Scatter {
  private static final int BITS = 20;
  private static final int MASK = (1 << BITS) - 1;

  private Scatter() {}

  /** A quantity and the class, from 0, of each of its values. */
  public record Dimension(TimeSeries series, java.util.function.DoubleToIntFunction bin) {}

  /** A cell that is not empty, with its class along each dimension. */
  public record Cell(List<Integer> bins, double share) {}

  /** Over the times that all dimensions share; cells are in rising order. */
  public static List<Cell> of(Dimension... dimensions) {
    TimeSeries times = dimensions[0].series();
    for (int d = 1; d < dimensions.length; d++) {
      times = Pairs.of(times, dimensions[d].series()).first();
    }
    long[] keys = new long[times.size()];
    for (Dimension dimension : dimensions) {
      double[] values = dimension.series().at(times);
      Arrays.setAll(keys, i -> keys[i] << BITS | dimension.bin().applyAsInt(values[i]));
    }
    Map<Long, double[]> seconds = new TreeMap<>();
    for (int i = 0; i < keys.length; i++) {
      seconds.computeIfAbsent(keys[i], key -> new double[1])[0] += times.duration(i);
    }
    double total = times.years() * TimeSeries.YEAR;
    List<Cell> cells = new ArrayList<>();
    seconds.forEach(
        (key, sum) -> cells.add(new Cell(bins(key, dimensions.length), sum[0] / total)));
    return cells;
  }

  private static List<Integer> bins(long key, int count) {
    return IntStream.range(0, count)
        .mapToObj(d -> (int) (key >> BITS * (count - 1 - d)) & MASK)
        .toList();
  }
}
