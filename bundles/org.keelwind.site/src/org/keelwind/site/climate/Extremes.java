package org.keelwind.site.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.extremes.AnnualMaxima;
import org.keelwind.physics.extremes.Pareto;
import org.keelwind.physics.extremes.PeaksOverThreshold;
import org.keelwind.physics.extremes.ReturnLevels;
import org.keelwind.physics.extremes.Storms;
import org.keelwind.physics.statistics.Coverage;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.site.origin.Findings;

/**
 * Return values of one quantity by storm peaks and by annual maxima, with fit plots and warnings.
 *
 * @param key begins the keys of its values, such as {@code hs} in {@code hs50}
 * @param words its name within a sentence
 */
public record Extremes(Findings findings, String key, String words, String unit) {
  /** In s. */
  private static final double STORM_SEPARATION = 2.0 * TimeSeries.DAY;

  private static final double STORMS_PER_YEAR = 5;

  /** With less than this many years, whole seasons are unknown. */
  private static final double SHORTEST_RECORD = 0.5;

  /** A return period above this many record lengths gets a warning. */
  private static final double SAFE_REACH = 5;

  /** A return period above this many record lengths gets no estimate. */
  private static final double FARTHEST_REACH = 100;

  private static final double LEAST_SEASONAL_BALANCE = 0.5;

  /** The estimates by storm peaks that the record allows. */
  Map<ReturnPeriod, Double> of(TimeSeries series) {
    if (series.years() < SHORTEST_RECORD) {
      findings.warn(
          "the record of %s covers %s years, too short for any return value; they need half a year."
              .formatted(words, Figures.show(series.years())));
      return Map.of();
    }
    Coverage coverage = Coverage.of(series);
    if (coverage.seasonalBalance() < LEAST_SEASONAL_BALANCE) {
      findings.doubt(
          "the record of " + words + " covers the seasons unevenly, which biases its extremes.");
    }
    if (isSpike(series)) {
      findings.doubt(
          "the largest "
              + words
              + " is over twice the values on either side of it, and may be an instrument's fault.");
    }
    double[] peaks = Storms.peaks(series, STORM_SEPARATION);
    return of(peaks, series.years(), coverage.years());
  }

  private static boolean isSpike(TimeSeries series) {
    double max = series.max();
    return IntStream.range(1, series.size() - 1)
        .filter(
            i ->
                series.value(i) == max
                    && series.time(i + 1) - series.time(i - 1) <= 2 * TimeSeries.HOUR)
        .anyMatch(i -> 2 * Math.max(series.value(i - 1), series.value(i + 1)) < max);
  }

  /** The same from the peaks of independent storms, in falling order. */
  public Map<ReturnPeriod, Double> of(
      double[] peaks, double years, List<Coverage.CalendarYear> calendar) {
    Map<ReturnPeriod, Double> levels = new TreeMap<>();
    Table.Builder table =
        Table.builder(key + "Extremes", "Extreme " + words + ", with 90 % confidence intervals")
            .column("method", "")
            .column("return period", "year")
            .column("estimate", unit)
            .column("lower", unit)
            .column("upper", unit);
    List<Chart.Curve> curves = new ArrayList<>();
    List<ReturnPeriod> periods = periodsFor(years);
    findings.part(
        "Extremes of " + words + " by storm peaks",
        () -> levels.putAll(byStorms(stormFit(peaks, years), periods, table, curves)));
    if (years >= AnnualMaxima.FEWEST_YEARS) {
      findings.part(
          "Extremes of " + words + " by annual maxima",
          () -> byYears(AnnualMaxima.fit(calendar), periods, table, curves));
    }
    if (!curves.isEmpty()) {
      findings.result().table(table.build());
      findings.chart(
          key + "ReturnLevels",
          "Return levels of " + words,
          Chart.Kind.LOG_X,
          new Chart.Axis("return period", "year"),
          new Chart.Axis(words, unit),
          curves);
    }
    return levels;
  }

  private PeaksOverThreshold stormFit(double[] peaks, double years) {
    PeaksOverThreshold fit = PeaksOverThreshold.atRate(peaks, years, STORMS_PER_YEAR);
    if (!fit.isMixed()) {
      return fit;
    }
    findings.doubt(
        ("the storm peaks of %s seem to be of two kinds, so only the highest are fitted; one tail for all gives"
                + " %s in 50 years. Cyclones need a study of their own (Annex F).")
            .formatted(words, Figures.show(fit.level(Contours.DESIGN_YEARS), unit)));
    return fit.ofHighestStorms();
  }

  private static double years(ReturnPeriod period) {
    return Double.parseDouble(period.getLiteral());
  }

  private List<ReturnPeriod> periodsFor(double covered) {
    List<ReturnPeriod> periods = new ArrayList<>();
    for (ReturnPeriod period : ReturnPeriod.VALUES.subList(1, ReturnPeriod.VALUES.size())) {
      boolean given = years(period) <= FARTHEST_REACH * covered;
      if (given) {
        periods.add(period);
      }
      if (years(period) > SAFE_REACH * covered) {
        findings.warn(
            "a record of %s years is too short for the %s-year %s%s."
                .formatted(
                    Figures.show(covered),
                    period.getLiteral(),
                    words,
                    given ? "" : ", so none is given"));
      }
    }
    return periods;
  }

  private Map<ReturnPeriod, Double> byStorms(
      PeaksOverThreshold fit,
      List<ReturnPeriod> periods,
      Table.Builder table,
      List<Chart.Curve> curves) {
    Map<ReturnPeriod, Double> levels = new TreeMap<>();
    double measured = fit.peaks().get(0);
    estimates("storm peaks", fit, periods, table, curves)
        .forEach(
            (period, estimate) -> {
              String name = key + period.getLiteral();
              findings.result().value(name, estimate.value(), unit);
              findings
                  .result()
                  .value(
                      name + "Interval", new double[] {estimate.lower(), estimate.upper()}, unit);
              levels.put(period, estimate.value());
              if (estimate.value() < measured && years(period) >= Math.max(50, fit.years())) {
                findings.doubt(
                    "the %s-year %s of %s lies below the %s that was measured."
                        .formatted(
                            period.getLiteral(),
                            words,
                            Figures.show(estimate.value(), unit),
                            Figures.show(measured, unit)));
              }
            });
    findings
        .result()
        .value(key + "Threshold", fit.threshold(), unit)
        .value(key + "Storms", fit.peaks().size(), "")
        .value(key + "TailScale", fit.excess().scale(), unit)
        .value(key + "TailShape", fit.excess().shape(), "");
    if (fit.isRejected() || Math.abs(fit.excess().shape()) >= Pareto.SHAPE_LIMIT) {
      findings.doubt(
          "the storm peaks of "
              + words
              + " follow the fitted tail badly; see the plot of return levels.");
    }
    double[] peaks = fit.peaks().stream().mapToDouble(peak -> peak).toArray();
    double[] at =
        IntStream.range(0, peaks.length).mapToDouble(rank -> fit.years() / (rank + 0.5)).toArray();
    curves.add(Chart.Curve.of("storm peaks, measured", Chart.Style.POINTS, at, peaks));
    return levels;
  }

  private void byYears(
      AnnualMaxima fit, List<ReturnPeriod> periods, Table.Builder table, List<Chart.Curve> curves) {
    estimates("annual maxima", fit, periods, table, curves)
        .forEach(
            (period, estimate) ->
                findings
                    .result()
                    .value(key + period.getLiteral() + "Annual", estimate.value(), unit));
    findings.result().value(key + "Variation", fit.variation(), "");
    double[] maxima =
        fit.years().stream().mapToDouble(Coverage.CalendarYear::max).sorted().toArray();
    double[] at = // Gringorten's plotting positions
        IntStream.range(0, maxima.length)
            .mapToDouble(i -> -1 / Math.log((i + 0.56) / (maxima.length + 0.12)))
            .toArray();
    curves.add(Chart.Curve.of("annual maxima, measured", Chart.Style.POINTS, at, maxima));
  }

  private static Map<ReturnPeriod, ReturnLevels.Estimate> estimates(
      String method,
      ReturnLevels fit,
      List<ReturnPeriod> wished,
      Table.Builder table,
      List<Chart.Curve> curves) {
    List<ReturnPeriod> periods =
        wished.stream().filter(period -> fit.level(years(period)) > 0).toList();
    double[] at = periods.stream().mapToDouble(Extremes::years).toArray();
    List<ReturnLevels.Estimate> all = fit.estimates(at);
    Map<ReturnPeriod, ReturnLevels.Estimate> estimates = new TreeMap<>();
    for (int i = 0; i < at.length; i++) {
      estimates.put(periods.get(i), all.get(i));
      table.row(method, at[i], all.get(i).value(), all.get(i).lower(), all.get(i).upper());
    }
    double[] fine = DoubleStream.iterate(0.25, t -> t < 600, t -> t * Math.sqrt(2)).toArray();
    curves.add(
        Chart.Curve.of(
            method, Chart.Style.LINE, fine, Arrays.stream(fine).map(fit::level).toArray()));
    curves.add(
        Chart.Curve.of(
            method + ", lower",
            Chart.Style.LINE,
            at,
            all.stream().mapToDouble(ReturnLevels.Estimate::lower).toArray()));
    curves.add(
        Chart.Curve.of(
            method + ", upper",
            Chart.Style.LINE,
            at,
            all.stream().mapToDouble(ReturnLevels.Estimate::upper).toArray()));
    return estimates;
  }
}
