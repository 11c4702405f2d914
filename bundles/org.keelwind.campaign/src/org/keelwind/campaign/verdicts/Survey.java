package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.strength.Estimate;
import org.keelwind.physics.strength.LongTermLoad;

/** The characteristic value of every gauge in every ultimate case (7.5.6.1). */
final class Survey {
  private final Coverage coverage;
  private final double returnPeriod;
  private final Map<Gauge, Map<Dlc, Gathering>> found = new IdentityHashMap<>();
  private final Set<Dlc> quasiStatic = EnumSet.noneOf(Dlc.class);

  /** One gauge in one case. Values are signed so that more is worse. */
  private final class Gathering {
    private final Gauge gauge;
    private final LoadCase loadCase;
    private final LongTermLoad longTerm = new LongTermLoad();
    private Estimate worst = new Estimate(Double.NEGATIVE_INFINITY, Double.NaN);
    private @Nullable PlannedRun run;
    private int runs;
    private String gap = "";

    Gathering(Gauge gauge, LoadCase loadCase) {
      this.gauge = gauge;
      this.loadCase = loadCase;
    }

    void add(List<Sample> group) {
      try {
        double[] values = new double[group.size()];
        int top = 0;
        for (int i = 0; i < values.length; i++) {
          values[i] = gauge.sense().sign() * gauge.measure().applyAsDouble(group.get(i));
          top = values[i] > values[top] ? i : top;
          if (Double.isNaN(values[i])) {
            throw new NotAssessedException("The " + gauge.label() + " is no number.");
          }
        }
        Estimate estimate = characteristic(group, values, top);
        if (estimate.value() > worst.value()) {
          worst = estimate;
          run = group.get(top).run();
          runs = values.length;
        }
      } catch (NotAssessedException e) {
        gap = gap.isEmpty() ? Assessment.reason(e) : gap;
      }
    }

    private Estimate characteristic(List<Sample> group, double[] values, int top) {
      Dlc.Characteristic rule = loadCase.dlc().characteristic();
      if (rule == Dlc.Characteristic.EXTRAPOLATED) {
        IntStream.range(0, values.length).forEach(seed -> keepPeaks(group.get(seed), seed));
      } else if (gauge.sense() != Gauge.Sense.LOWEST) {
        return rule == Dlc.Characteristic.MEAN_OF_UPPER_HALF
            ? Estimate.upperHalf(values)
            : Estimate.mean(values);
      }
      return new Estimate(values[top], Double.NaN);
    }

    private void keepPeaks(Sample sample, int seed) {
      RunSummary.Peaks peaks = sample.peaks(gauge.channel());
      longTerm.add(
          sample.run().scenario().wind() instanceof WindCase.Modelled wind ? wind.speed() : 0,
          seed,
          sample.run().occurrence().probability(),
          (gauge.sense() == Gauge.Sense.HIGH ? peaks.highs() : peaks.lows())
              .stream().mapToDouble(peak -> gauge.sense().sign() * peak).toArray());
    }

    void finish() {
      if (longTerm.runs() > 0) {
        Estimate extrapolated = longTerm.at(RunSummary.BLOCK / returnPeriod);
        if (Double.isFinite(extrapolated.value())) {
          worst = extrapolated;
          runs = longTerm.runs();
        } else {
          gap = "Its runs are too short to extrapolate.";
          run = null;
        }
      }
    }

    Optional<Reading> reading() {
      return Optional.ofNullable(run)
          .map(
              governing ->
                  new Reading(
                      gauge,
                      loadCase,
                      gauge.sense() == Gauge.Sense.HIGH ? worst : worst.negated(),
                      governing,
                      runs,
                      quasiStatic.contains(loadCase.dlc())));
    }
  }

  /** Reads every run of the ultimate cases once. */
  Survey(AnalysisContext context, Coverage coverage, List<Gauge> gauges) {
    this.coverage = coverage;
    returnPeriod = context.criterion(LimitCriteria.RETURN_PERIOD).value() * TimeSeries.YEAR;
    gauges.forEach(gauge -> found.put(gauge, new EnumMap<>(Dlc.class)));
    for (LoadCase loadCase : coverage.cases(Gauge.ULTIMATE)) {
      List<Gathering> all = new ArrayList<>();
      found.forEach(
          (gauge, byCase) -> {
            if (gauge.scope().test(loadCase.dlc())) {
              all.add(
                  byCase.computeIfAbsent(loadCase.dlc(), dlc -> new Gathering(gauge, loadCase)));
            }
          });
      coverage.read(
          loadCase,
          group -> {
            context.progress(0.5 * loadCase.dlc().ordinal() / Dlc.values().length);
            if (group.stream().anyMatch(Sample::hasQuasiStaticLines)) {
              quasiStatic.add(loadCase.dlc());
            }
            all.forEach(one -> one.add(group));
          });
      all.forEach(Gathering::finish);
    }
  }

  Coverage coverage() {
    return coverage;
  }

  /** One for each case that has a whole group of runs, in the order of Table 2. */
  List<Reading> readings(Gauge gauge) {
    return gatherings(gauge).values().stream().flatMap(one -> one.reading().stream()).toList();
  }

  /** Of a check that reads these gauges. */
  Grounds grounds(List<Gauge> gauges) {
    var grounds =
        new Grounds(coverage, dlc -> gauges.stream().anyMatch(gauge -> gauge.scope().test(dlc)));
    gauges.forEach(gauge -> gatherings(gauge).forEach((dlc, one) -> grounds.miss(dlc, one.gap)));
    return grounds;
  }

  private Map<Dlc, Gathering> gatherings(Gauge gauge) {
    return Objects.requireNonNull(found.get(gauge));
  }
}
