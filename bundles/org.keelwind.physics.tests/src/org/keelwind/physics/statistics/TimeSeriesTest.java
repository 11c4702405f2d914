package org.keelwind.physics.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
  private static final int HOUR = TimeSeries.HOUR;

  private static TimeSeries at(LongStream times) {
    long[] all = times.toArray();
    return TimeSeries.of(all, new double[all.length]);
  }

  private static double hours(TimeSeries series) {
    return series.years() * TimeSeries.YEAR / HOUR;
  }

  @Test
  void orderRepeatsAndMissingValuesDoNotChangeTheSeries() {
    TimeSeries series =
        TimeSeries.of(
            new long[] {2 * HOUR, HOUR, HOUR, 0, 3 * HOUR},
            new double[] {3, 2, 1.5, 1, Double.NaN});
    assertArrayEquals(new double[] {1, 2, 3}, series.at(series));
    assertEquals(3, hours(series), 1e-9);
  }

  @Test
  void gapsCountAsNoTimeWhateverTheSamplingInterval() {
    LongStream threeHourly = LongStream.range(0, 100).map(i -> i * 3 * HOUR);
    LongStream tenMinutes = LongStream.range(0, 600).map(i -> 1000L * HOUR + i * 600);
    TimeSeries series = at(LongStream.concat(threeHourly, tenMinutes));
    assertEquals(400, hours(series), 1e-9);
    assertEquals(List.of(new Coverage.Gap(300 * HOUR, 700 * HOUR)), Coverage.of(series).gaps());
  }

  @Test
  void aMissingHourIsAGapAndAShiftOfMinutesIsNot() {
    assertEquals(
        90, hours(at(LongStream.range(0, 100).filter(i -> i % 10 != 5).map(i -> i * HOUR))), 1e-9);
    assertEquals(
        100, hours(at(LongStream.range(0, 100).map(i -> i * HOUR + (i % 7 == 3 ? 600 : 0)))), 1e-9);
  }

  @Test
  void denseSamplingGivesNoExtraWeight() {
    long[] times =
        LongStream.concat(
                LongStream.range(0, 100).map(i -> i * HOUR),
                LongStream.range(0, 600).map(i -> 200L * HOUR + i * 600))
            .toArray();
    double[] values = IntStream.range(0, 700).mapToDouble(i -> i < 100 ? 1 : 3).toArray();
    assertEquals(2, TimeSeries.of(times, values).sample().mean(), 1e-12);
  }

  @Test
  void directionsAreAveragedAcrossNorth() {
    var series =
        TimeSeries.of(new long[] {0, 600}, new double[] {Math.toRadians(350), Math.toRadians(20)});
    assertEquals(5, Math.toDegrees(series.hourlyDirections().value(0)), 1e-9);
    var sectors = new Bins(Math.toRadians(30));
    assertEquals(0, sectors.sectorOf(Math.toRadians(345)));
    assertEquals(1, sectors.sectorOf(Math.toRadians(15)));
  }

  @Test
  void windowsAreCountedOnlyWhereTheRecordShowsThemWhole() {
    TimeSeries series =
        at(LongStream.range(0, 100).map(i -> i * HOUR)).withValues(i -> i % 20 < 15 ? 1 : 3);
    // 91 starts of 10 h fit the record, and each of five calms of 15 h holds 6.
    assertEquals(30.0 / 91, WeatherWindows.shares(series, 2, 10 * HOUR)[12], 1e-12);
    TimeSeries broken = at(LongStream.range(0, 100).filter(i -> i % 20 < 8).map(i -> i * HOUR));
    assertEquals(Double.NaN, WeatherWindows.shares(broken, 2, 10 * HOUR)[12]);
  }

  @Test
  void aScatterTableHoldsTheTimesThatAllQuantitiesShare() {
    var first = TimeSeries.of(new long[] {0, HOUR, 2 * HOUR}, new double[] {0.5, 0.4, 9});
    var second = TimeSeries.of(new long[] {0, HOUR}, new double[] {1.2, 0.1});
    var bins = new Bins(0.5);
    List<Scatter.Cell> cells =
        Scatter.of(new Scatter.Dimension(first, bins::of), new Scatter.Dimension(second, bins::of));
    assertEquals(
        List.of(List.of(0, 0), List.of(1, 2)), cells.stream().map(Scatter.Cell::bins).toList());
    assertEquals(0.5, cells.get(0).share(), 1e-12);
  }
}
