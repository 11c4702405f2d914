package org.keelwind.physics.extremes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.Coverage;
import org.keelwind.physics.statistics.TimeSeries;

class ExtremesTest {
  /** Falling peaks above 4 with a Pareto excess of scale 1. */
  private static double[] peaks(SplittableRandom random, int count, double shape) {
    return random.doubles(count).sorted().map(p -> 4 + (Math.pow(p, -shape) - 1) / shape).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, -0.05, 0.2})
  void theTailOfASeededSampleIsRecovered(double shape) {
    var fit = PeaksOverThreshold.above(peaks(new SplittableRandom(3), 10_000, shape), 2000, 4);
    assertEquals(shape, fit.excess().shape(), 0.03);
    assertEquals(1, fit.excess().scale(), 0.04);
    assertEquals(4 + (Math.pow(250, shape) - 1) / shape, fit.level(50), 0.05 * fit.level(50));
    assertFalse(fit.isRejected());
  }

  @Test
  void twoKindsOfStormAreNoticed() {
    double[] peaks =
        IntStream.range(0, 200).mapToDouble(i -> (i < 100 ? 9 : 5) - i * 0.004).toArray();
    assertTrue(PeaksOverThreshold.above(peaks, 40, 4).isRejected());
  }

  @Test
  void intervalsHoldTheTrueValueAboutAsOftenAsTheySay() {
    var random = new SplittableRandom(11);
    double truth = 4 + (Math.pow(250, -0.1) - 1) / -0.1;
    int held = 0;
    for (int i = 0; i < 30; i++) {
      ReturnLevels.Estimate estimate =
          PeaksOverThreshold.above(peaks(random, 100, -0.1), 20, 4).estimates(50).get(0);
      held += estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
      assertTrue(estimate.upper() - estimate.lower() < truth);
    }
    assertTrue(held >= 22, held + " of 30");
  }

  @Test
  void gumbelIsRecoveredFromPartlyCoveredYears() {
    var random = new SplittableRandom(5);
    List<Coverage.CalendarYear> years = new ArrayList<>();
    for (int year = 0; year < 5000; year++) {
      years.add(
          new Coverage.CalendarYear(
              year, 0.75, 30 - 3 * Math.log(-Math.log(random.nextDouble()) / 0.75)));
    }
    years.add(new Coverage.CalendarYear(5000, 0.1, -1000));
    AnnualMaxima fit = AnnualMaxima.fit(years);
    assertEquals(30, fit.location(), 0.12);
    assertEquals(3, fit.scale(), 0.1);
    assertEquals(
        3 * Math.PI / Math.sqrt(6) / (30 + 3 * (0.5772 + Math.log(0.75))), fit.variation(), 0.005);
  }

  @Test
  void aStormWithTwoHumpsOrAFlatTopCountsOnce() {
    long[] times = LongStream.range(0, 12).map(i -> i * TimeSeries.DAY).toArray();
    var series = TimeSeries.of(times, new double[] {1, 5, 2, 6, 1, 1, 1, 4, 4, 1, 1, 1});
    assertArrayEquals(new double[] {6, 4}, Storms.peaks(series, 2 * TimeSeries.DAY));
  }

  @Test
  void tooLittleDataGivesNoFit() {
    assertThrows(
        NoSolutionException.class, () -> PeaksOverThreshold.atRate(new double[] {5, 4, 3}, 1, 5));
    assertThrows(NoSolutionException.class, () -> PeaksOverThreshold.atRate(new double[100], 1, 5));
    assertThrows(NoSolutionException.class, () -> AnnualMaxima.fit(List.of()));
  }

  @Test
  void aFewHurricanesAmongGalesDoNotMakeTheTailRunAway() {
    // In 40 years, 800 gales and 40 hurricanes, each kind at the quantiles of an exponential law.
    double[] peaks =
        DoubleStream.concat(
                IntStream.range(0, 800).mapToDouble(i -> 2 - 0.4 * Math.log((i + 0.5) / 800)),
                IntStream.range(0, 40).mapToDouble(i -> 5 - 2.5 * Math.log((i + 0.5) / 40)))
            .map(peak -> -peak)
            .sorted()
            .map(peak -> -peak)
            .toArray();
    double truth = 5 + 2.5 * Math.log(500);
    PeaksOverThreshold all = PeaksOverThreshold.atRate(peaks, 40, 5);
    assertTrue(all.isMixed() && all.level(500) > 2 * truth);
    assertEquals(truth, all.ofHighestStorms().level(500), 0.03 * truth);
  }
}
