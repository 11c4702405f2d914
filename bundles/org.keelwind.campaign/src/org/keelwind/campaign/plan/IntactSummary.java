package org.keelwind.campaign.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.physics.statistics.Moments;

/**
 * What {@link LineBreaks} needs to know of an intact run.
 *
 * @param tension the highest of any line, in N
 * @param offset the largest, in m
 * @param atOffset for the line that is the most loaded when the offset is largest
 */
public record IntactSummary(double tension, Instants atTension, double offset, Instants atOffset) {
  /** A rise or fall below this share of the tension's deviation is ripple, and makes no peak. */
  private static final double RIPPLE = 0.25;

  /**
   * The times of 7.4.10, in s.
   *
   * @param line from 1
   * @param half when the tension last passed half its peak; the trough before the peak if it was
   *     never that low
   * @param previous of the peak before; that of the peak itself if there is none
   */
  public record Instants(int line, double peak, double half, double previous) {}

  /**
   * From a run's series, of which only the evaluated time counts.
   *
   * @param tensions at the upper end, a series for each line in the order of the mooring
   * @param offsets in plan
   */
  public static IntactSummary of(
      PlannedRun run, double[] times, double[][] tensions, double[] offsets) {
    int[] window =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= run.from() && times[i] <= run.to())
            .toArray();
    if (window.length == 0 || tensions.length == 0) {
      throw new IllegalArgumentException("no tension lies in the evaluated time of " + run.id());
    }
    return of(
        within(times, window),
        Stream.of(tensions).map(one -> within(one, window)).toArray(double[][]::new),
        within(offsets, window));
  }

  /** From series that hold the evaluated time alone. */
  public static IntactSummary of(double[] time, double[][] lines, double[] offset) {
    int tautest = highest(Stream.of(lines).mapToDouble(one -> one[highest(one)]).toArray());
    int peak = highest(lines[tautest]);
    int furthest = highest(offset);
    int holding = highest(Stream.of(lines).mapToDouble(one -> one[furthest]).toArray());
    return new IntactSummary(
        lines[tautest][peak],
        instants(tautest, time, lines[tautest], peak),
        offset[furthest],
        instants(holding, time, lines[holding], peakAround(lines[holding], furthest)));
  }

  private static double[] within(double[] series, int[] window) {
    return Arrays.stream(window).mapToDouble(i -> series[i]).toArray();
  }

  private static int highest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  private static int peakAround(double[] tension, int at) {
    double ripple = ripple(tension);
    int before = turn(tension, at, -1, 1, ripple);
    int after = turn(tension, at, 1, 1, ripple);
    return tension[before] >= tension[after] ? before : after;
  }

  private static double ripple(double[] tension) {
    return tension.length < 2 ? 0 : RIPPLE * Moments.of(tension).deviation();
  }

  private static Instants instants(int line, double[] time, double[] tension, int peak) {
    double ripple = ripple(tension);
    int trough = turn(tension, peak, -1, -1, ripple);
    int previous = turn(tension, trough, -1, 1, ripple);
    int half = peak;
    while (half >= 0 && tension[half] > tension[peak] / 2) {
      half--;
    }
    boolean hasPrevious = previous > 0 && tension[previous] - tension[trough] > ripple;
    return new Instants(
        line + 1, time[peak], time[half < 0 ? trough : half], time[hasPrevious ? previous : peak]);
  }

  /** The next peak, for a sense of 1, or trough, for -1, going by steps from a sample. */
  private static int turn(double[] values, int from, int step, int sense, double ripple) {
    int best = from;
    for (int i = from;
        i >= 0 && i < values.length && sense * (values[best] - values[i]) <= ripple;
        i += step) {
      best = sense * (values[i] - values[best]) > 0 ? i : best;
    }
    return best;
  }
}
