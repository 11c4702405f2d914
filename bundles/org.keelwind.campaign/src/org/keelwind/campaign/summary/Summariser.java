package org.keelwind.campaign.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.campaign.plan.IntactSummary;
import org.keelwind.campaign.summary.RunSummary.Peaks;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.simulation.Recorder;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.fatigue.Rainflow;

/** Makes the summary of a run from its rows as they come. It serves one run. */
public final class Summariser implements Recorder {
  private static final Pattern COUNTED =
      Pattern.compile(
          "(Fair|Anch)Ten\\d+|L\\d+S\\d+Ten|TwrBs[FM][xyz]t|YawBr[FM][xyz]p|RootM[xyz]b1|Rot(Thrust|Torq)");

  /** Times that differ by less, in s, are the same. */
  private static final double ROUNDING = 1e-6;

  private final Columns columns;
  private final double from;
  private final double to;
  private final double[] row;
  private final Tally[] tallies;
  private final List<Counter> counters = new ArrayList<>();

  /** By column: the series that are needed whole. */
  private final Map<Integer, DoubleStream.Builder> kept = new LinkedHashMap<>();

  private final DoubleStream.Builder times = DoubleStream.builder();
  private final List<String> peaked = new ArrayList<>(Names.BLADE);
  private final int[] tensions;

  private static final class Counter {
    private final String name;
    private final ToDoubleFunction<double[]> load;
    private final Rainflow rainflow = new Rainflow();
    private boolean finite = true;

    Counter(String name, ToDoubleFunction<double[]> load) {
      this.name = name;
      this.load = load;
    }

    void add(double[] row) {
      double value = load.applyAsDouble(row);
      finite &= Math.abs(value) <= Rainflow.LIMIT;
      if (finite) {
        rainflow.add(value);
      }
    }
  }

  /**
   * Prepares for a run.
   *
   * @param channels under the names of docs/simulation.md, with loads in N or kN and angles in
   *     degrees; a verdict whose channel is missing is not assessed
   * @param from the start of the time to evaluate, in s
   * @param to its end, in s
   */
  public Summariser(UnitModel unit, List<Channel> channels, double from, double to) {
    this.from = from;
    this.to = to;
    columns = new Columns(unit, channels);
    List<String> names = columns.names();
    row = new double[names.size()];
    tallies = new Tally[names.size()];
    for (int i = 0; i < tallies.length; i++) {
      int column = i;
      String name = names.get(i);
      tallies[i] =
          new Tally(i, Names.sectionOf(name).stream().mapToInt(columns::indexOf).toArray());
      if (COUNTED.matcher(name).matches()) {
        counters.add(new Counter(name, values -> values[column]));
      }
    }
    columns.walls(unit).forEach(wall -> counters.add(new Counter(wall.name(), wall::of)));
    tensions =
        IntStream.iterate(1, line -> line + 1)
            .map(line -> columns.indexOf("FairTen" + line))
            .takeWhile(column -> column >= 0)
            .toArray();
    peaked.add(Names.TIP_TO_TOWER);
    peaked.retainAll(names);
    IntStream.concat(
            IntStream.concat(Arrays.stream(tensions), IntStream.of(columns.indexOf(Names.OFFSET))),
            peaked.stream().mapToInt(columns::indexOf))
        .filter(column -> column >= 0)
        .forEach(column -> kept.put(column, DoubleStream.builder()));
  }

  @Override
  public void row(double time, double[] values) {
    if (time < from - ROUNDING || time > to + ROUNDING) {
      return;
    }
    columns.fill(values, row);
    times.add(time);
    for (Tally tally : tallies) {
      tally.add(time, row);
    }
    for (Counter counter : counters) {
      counter.add(row);
    }
    kept.forEach((column, series) -> series.add(row[column]));
  }

  /**
   * Call it once, after the last row. Rows that do not span the evaluated time give a failure.
   *
   * @param notes what the run assumed or left out
   */
  public RunSummary summary(List<String> notes) {
    double[] time = times.build().toArray();
    if (!spans(time)) {
      return RunSummary.diverged(
          "the output does not cover the time from %s to %s"
              .formatted(Figures.show(from, "s"), Figures.show(to, "s")),
          notes);
    }
    Map<String, Statistics> channels = new LinkedHashMap<>();
    for (int i = 0; i < tallies.length; i++) {
      if (tallies[i].isFinite()) {
        channels.put(columns.names().get(i), tallies[i].statistics(columns.unit(i)));
      }
    }
    Map<String, Cycles> cycles = new LinkedHashMap<>();
    counters.stream()
        .filter(counter -> counter.finite)
        .forEach(counter -> cycles.put(counter.name, Cycles.of(counter.rainflow.count())));
    Map<Integer, double[]> series = new LinkedHashMap<>();
    kept.forEach(
        (column, values) -> {
          if (tallies[column].isFinite()) {
            series.put(column, values.build().toArray());
          }
        });
    Map<String, Peaks> peaks = new LinkedHashMap<>();
    for (String name : peaked) {
      Optional.ofNullable(series.get(columns.indexOf(name)))
          .ifPresent(values -> peaks.put(name, peaks(time, values)));
    }
    return new RunSummary(
        to - from, channels, cycles, peaks, intact(time, series), notes, Optional.empty());
  }

  private boolean spans(double[] time) {
    if (time.length < 2) {
      return false;
    }
    double step = time[1] - time[0] + ROUNDING;
    return time[0] <= from + step && time[time.length - 1] >= to - step;
  }

  private Optional<IntactSummary> intact(double[] time, Map<Integer, double[]> series) {
    double[] offsets = series.get(columns.indexOf(Names.OFFSET));
    if (offsets == null
        || tensions.length == 0
        || !Arrays.stream(tensions).allMatch(series::containsKey)) {
      return Optional.empty();
    }
    return Optional.of(
        IntactSummary.of(
            time, Arrays.stream(tensions).mapToObj(series::get).toArray(double[][]::new), offsets));
  }

  private Peaks peaks(double[] time, double[] values) {
    int blocks = (int) ((to - from + ROUNDING) / RunSummary.BLOCK);
    double[] lows = new double[blocks];
    double[] highs = new double[blocks];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < time.length; i++) {
      int block = (int) ((time[i] - from + ROUNDING) / RunSummary.BLOCK);
      if (block < blocks) {
        lows[block] = Math.min(lows[block], values[i]);
        highs[block] = Math.max(highs[block], values[i]);
      }
    }
    return new Peaks(Arrays.stream(lows).boxed().toList(), Arrays.stream(highs).boxed().toList());
  }
}
