package org.keelwind.campaign.verdicts;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.physics.fatigue.CycleCount;
import org.keelwind.physics.strength.LoadSpectrum;

/** The load ranges of the design life, by channel and load case (7.6.3). */
final class Life {
  /** Each sum is made at full and at low availability. */
  static final int AVAILABILITIES = 2;

  private final Coverage coverage;
  private final Map<String, Map<Dlc, List<LoadSpectrum>>> spectra = new LinkedHashMap<>();
  private final Map<Dlc, Map<String, Integer>> seen = new EnumMap<>(Dlc.class);
  private final Map<Dlc, Integer> bins = new EnumMap<>(Dlc.class);

  /**
   * The runs of the same conditions, with their series joined.
   *
   * @param repeats of the joined series in the life, for each availability
   */
  record Bin(LoadCase loadCase, List<Sample> runs, List<Double> repeats) {
    CycleCount cycles(String channel) {
      return runs.size() == 1
          ? runs.get(0).cycles(channel)
          : CycleCount.join(runs.stream().map(run -> run.cycles(channel)).toList());
    }

    boolean has(String channel) {
      return runs.stream().allMatch(run -> run.summary().cycles().containsKey(channel));
    }

    double mean(String channel) {
      return runs.stream().mapToDouble(run -> run.of(channel).mean()).average().orElseThrow();
    }
  }

  /** Reads every run of the fatigue cases once, and shows each bin to a listener. */
  Life(AnalysisContext context, Coverage coverage, Consumer<Bin> listener) {
    this.coverage = coverage;
    for (LoadCase loadCase : coverage.cases(Dlc::isFatigue)) {
      coverage.read(
          loadCase,
          runs -> {
            context.progress(0.5 + 0.5 * loadCase.dlc().ordinal() / Dlc.values().length);
            var bin =
                new Bin(
                    loadCase,
                    runs,
                    List.of(
                        repeats(runs, PlannedRun.Occurrence::repeats),
                        repeats(runs, PlannedRun.Occurrence::repeatsAtLowAvailability)));
            add(bin);
            listener.accept(bin);
          });
    }
  }

  private static double repeats(List<Sample> runs, ToDoubleFunction<PlannedRun.Occurrence> times) {
    return runs.stream()
        .map(run -> run.run().occurrence())
        .mapToDouble(times)
        .average()
        .orElseThrow();
  }

  private void add(Bin bin) {
    Dlc dlc = bin.loadCase().dlc();
    bins.merge(dlc, 1, Integer::sum);
    for (String channel : bin.runs().get(0).summary().cycles().keySet()) {
      if (bin.has(channel)) {
        seen.computeIfAbsent(dlc, absent -> new HashMap<>()).merge(channel, 1, Integer::sum);
        List<LoadSpectrum> sums =
            spectra
                .computeIfAbsent(channel, absent -> new EnumMap<>(Dlc.class))
                .computeIfAbsent(dlc, absent -> List.of(new LoadSpectrum(), new LoadSpectrum()));
        CycleCount count = bin.cycles(channel);
        for (int i = 0; i < AVAILABILITIES; i++) {
          sums.get(i).add(count, bin.repeats().get(i));
        }
      }
    }
  }

  boolean isEmpty() {
    return bins.isEmpty();
  }

  Set<String> channels() {
    return spectra.keySet();
  }

  /** The sum over some load cases. */
  LoadSpectrum spectrum(String channel, int availability, Predicate<Dlc> cases) {
    var sum = new LoadSpectrum();
    spectra
        .getOrDefault(channel, Map.of())
        .forEach(
            (dlc, both) -> {
              if (cases.test(dlc)) {
                sum.add(both.get(availability));
              }
            });
    return sum;
  }

  /** Of a check that reads these channels. */
  Grounds grounds(Collection<String> channels) {
    var grounds = new Grounds(coverage, Dlc::isFatigue);
    bins.forEach(
        (dlc, count) ->
            channels.stream()
                .filter(one -> seen.getOrDefault(dlc, Map.of()).getOrDefault(one, 0) < count)
                .findFirst()
                .ifPresent(one -> grounds.miss(dlc, "A run has no cycle count of " + one + ".")));
    return grounds;
  }

  /** Damage-equivalent ranges, at the worse availability. */
  Table equivalentLoads(Keys keys) {
    double cycles = 1e7;
    Table.Builder table =
        keys.table(
                "equivalentLoads",
                "Equivalent load ranges of the design life" + grounds(List.of()).caveat())
            .column("channel", "")
            .column("unit", "")
            .column("slope", "")
            .column("cycles", "")
            .column("range", "");
    for (String channel : channels()) {
      if (!channel.startsWith("Wall")) {
        int slope = channel.startsWith("Root") ? 10 : channel.contains("Ten") ? 3 : 4;
        double range =
            IntStream.range(0, AVAILABILITIES)
                .mapToDouble(i -> spectrum(channel, i, dlc -> true).equivalentRange(slope, cycles))
                .max()
                .orElseThrow();
        table.row(
            channel, channel.matches(".*(M[xyz].*|Torq)") ? "N m" : "N", slope, cycles, range);
      }
    }
    return table.build();
  }
}
