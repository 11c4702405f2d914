package org.keelwind.physics.statistics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When a series has values.
 *
 * @param years each calendar year from the first to the last
 * @param gaps the longest first
 * @param monthYears for each month from January, how many times over it is covered
 */
public record Coverage(List<CalendarYear> years, List<Gap> gaps, List<Double> monthYears) {
  /**
   * One year of a series.
   *
   * @param share of the year that is covered
   * @param max NaN in a year without values
   */
  public record CalendarYear(int year, double share, double max) {}

  /** A time without values; in seconds. */
  public record Gap(long start, long length) {}

  /** Of a series that is not empty. */
  public static Coverage of(TimeSeries series) {
    int first = date(series.time(0)).getYear();
    double[] covered = new double[date(series.time(series.size() - 1)).getYear() - first + 1];
    double[] max = new double[covered.length];
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
    double[] months = new double[12];
    List<Gap> gaps = new ArrayList<>();
    LocalDate day = date(series.time(0));
    long nextDay = Long.MIN_VALUE;
    for (int i = 0; i < series.size(); i++) {
      if (series.time(i) >= nextDay) {
        day = date(series.time(i));
        nextDay = (day.toEpochDay() + 1) * TimeSeries.DAY;
      }
      double days = series.duration(i) / (double) TimeSeries.DAY;
      int year = day.getYear() - first;
      covered[year] += days / day.lengthOfYear();
      max[year] = Math.max(max[year], series.value(i));
      months[day.getMonthValue() - 1] += days / day.lengthOfMonth();
      long end = series.time(i) + series.duration(i);
      if (i + 1 < series.size() && series.time(i + 1) > end) {
        gaps.add(new Gap(end, series.time(i + 1) - end));
      }
    }
    gaps.sort(Comparator.comparingLong(Gap::length).reversed());
    return new Coverage(
        IntStream.range(0, covered.length)
            .mapToObj(
                i ->
                    new CalendarYear(
                        first + i, Math.min(1, covered[i]), covered[i] > 0 ? max[i] : Double.NaN))
            .toList(),
        List.copyOf(gaps),
        Arrays.stream(months).boxed().toList());
  }

  /** The UTC date of a time in seconds since 1970. */
  public static LocalDate date(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, TimeSeries.DAY));
  }

  /** The cover of the worst month over that of the mean month: 1 if no season is favoured. */
  public double seasonalBalance() {
    DoubleSummaryStatistics cover = monthYears.stream().mapToDouble(m -> m).summaryStatistics();
    return cover.getMin() / cover.getAverage();
  }
}
