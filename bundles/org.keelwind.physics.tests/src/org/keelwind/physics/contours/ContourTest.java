package org.keelwind.physics.contours;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Gauss;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;

/** The published values are the baseline of Haselsteiner and others, OMAE2019-96523. */
class ContourTest {
  private static final int[] PUBLISHED_POINTS = {0, 10, 25, 40, 75, 90};
  private static final Bins WIND = new Bins(2);

  private static void assertPublished(Contour contour, String published, double largest) {
    double[] values =
        Arrays.stream(published.split(" ")).mapToDouble(Double::parseDouble).toArray();
    List<Contour.Point> points = contour.points(100);
    for (int i = 0; i < PUBLISHED_POINTS.length; i++) {
      assertEquals(values[2 * i], points.get(PUBLISHED_POINTS[i]).first(), 6e-4);
      assertEquals(values[2 * i + 1], points.get(PUBLISHED_POINTS[i]).second(), 6e-4);
    }
    assertEquals(
        largest, points.stream().mapToDouble(Contour.Point::second).max().orElseThrow(), 6e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 4.283 7.469 3.455 9.227 0.836 13.192 0.109 8.749 0.836 2.089 3.455 5.257, 13.351",
    "20, 5.172 8.009 4.119 9.787 0.836 15.727 0.101 9.893 0.836 1.752 4.119 5.550, 16.165"
  })
  void dataSetA(double years, String published, double largest) {
    var periods =
        new PeriodGivenHeight(
            new Trend(Trend.Form.POWER, 1.467740, 0.213586, 0.641483),
            new Trend(Trend.Form.DECAY, 0, 0.308149, -0.250126));
    assertPublished(
        new Contour(
            new Weibull(0.944496, 1.481783, 0.098088), periods, Contour.radius(years, 3600)),
        published,
        largest);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 7.682 21.179 6.111 22.596 1.320 14.358 0.117 7.239 1.320 1.148 6.111 12.566, 22.938",
    "50, 9.881 24.240 7.735 25.833 1.320 15.558 0.105 9.189 1.320 0.478 7.735 13.015, 26.325"
  })
  void dataSetD(double years, String published, double largest) {
    Conditional wind =
        (hs, u) ->
            new Weibull(7.584325 * Math.pow(hs, 0.520421), 3.891155 * Math.pow(hs, 0.497204), 0)
                .exceededWith(Gauss.above(u));
    assertPublished(
        new Contour(new Weibull(1.579702, 1.406627, 0.102392), wind, Contour.radius(years, 3600)),
        published,
        largest);
  }

  @Test
  void theSevereSeaAtTheMedianWindLiesBetaDeviationsUp() {
    assertEquals(4.35, Contour.radius(50, 3 * 3600), 0.005);
    var law =
        new HeightGivenWind(
            HeightGivenWind.Law.NORMAL,
            new Trend(Trend.Form.POWER, 2, 0, 1),
            new Trend(Trend.Form.POWER, 0.5, 0, 1));
    var contour = new Contour(new Weibull(10, 2, 0), law, 4);
    assertEquals(4, contour.upperAt(10 * Math.sqrt(Math.log(2))), 1e-9);
    assertEquals(Double.NaN, contour.upperAt(60));
  }

  @Test
  void theFitRecoversASeededModelAndItsTestTellsTheLawsApart() {
    var random = new SplittableRandom(2);
    long[] times = LongStream.range(0, 60_000).map(i -> i * 3600).toArray();
    TimeSeries wind =
        TimeSeries.of(
            times, random.doubles(times.length).map(p -> 10 * Math.sqrt(-Math.log(p))).toArray());
    TimeSeries height =
        wind.map(
            v -> (0.8 + 0.02 * Math.pow(v, 1.7)) * Math.exp(0.3 * random.nextGaussian() - 0.045));
    Pairs pairs = Pairs.of(wind, height);
    var fit = HeightGivenWind.fit(HeightGivenWind.Law.LOG_NORMAL, pairs, WIND);
    assertEquals(0.8 + 0.02 * Math.pow(20, 1.7), fit.mean().at(20), 0.08);
    assertEquals(fit.mean().at(20) * Math.exp(0.3 * 3 - 0.045), fit.at(20, 3), 0.4);
    assertEquals(1, fit.test(pairs).tailRatio(), 0.25);
    assertTrue(
        HeightGivenWind.fit(HeightGivenWind.Law.NORMAL, pairs, WIND).test(pairs).tailRatio() > 2);
  }
}
