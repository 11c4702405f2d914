package org.keelwind.site.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Table;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Quantity;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.contours.PeriodGivenHeight;
import org.keelwind.physics.sea.DesignWave;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.Sample;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.origin.Findings;
import org.keelwind.site.records.Observations;
import org.keelwind.site.records.Variable;

/**
 * Extreme seas, their periods and single waves (6.4.4.1, Annex R), and the contours of Hs and
 * period.
 */
record WaveClimate(Findings findings, SiteModel site, Function<Sample, Weibull> marginal) {
  static final Bins HEIGHTS = new Bins(0.5);
  static final Bins PERIODS = new Bins(0.5);

  /** The 95 % quantile of the standard normal distribution. */
  private static final double PERIOD_RANGE = 1.645;

  /** The highest seas are this share of all. */
  private static final double HIGH_SEAS = 0.02;

  /** Swell matters where this share of the highest seas is longer than (11) allows. */
  private static final double SWELL_SHARE = 0.25;

  /** Stands for the depth where the site has none, in m. */
  private static final double DEEP = 10_000;

  /** Adds all, and gives the Hs of each return period. */
  Map<ReturnPeriod, Double> add(Observations data, TimeSeries hs) {
    Map<ReturnPeriod, Double> levels = new Extremes(findings, "hs", "Hs", "m").of(hs);
    Variable period = data.series(Variable.TP).isPresent() ? Variable.TP : Variable.TZ;
    Optional<Pairs> pairs = data.series(period).map(periods -> Pairs.of(hs, periods));
    List<PeriodGivenHeight> fitted = new ArrayList<>();
    if (pairs.isPresent() && !levels.isEmpty()) {
      findings.part(
          "The periods at each Hs", () -> fitted.add(PeriodGivenHeight.fit(pairs.get(), HEIGHTS)));
      fitted.forEach(
          periods ->
              findings.part(
                  "The contour of Hs and period", () -> addContours(hs, period, periods)));
    }
    if (!levels.isEmpty()) {
      addDesignSeas(
          levels,
          sea(pairs.filter(p -> period == Variable.TP)),
          fitted.stream().filter(p -> period == Variable.TP).findFirst());
    }
    return levels;
  }

  private DesignWave.Sea sea(Optional<Pairs> peakPeriods) {
    Optional<Double> share = peakPeriods.filter(pairs -> pairs.size() > 0).map(this::swellShare);
    share.ifPresent(found -> findings.result().value("swellShare", found, ""));
    boolean swell =
        Objects.requireNonNullElse(site.site().getSwell(), share.orElse(0.0) > SWELL_SHARE);
    return swell ? DesignWave.Sea.SWELL : DesignWave.Sea.WIND_SEA;
  }

  private double swellShare(Pairs pairs) {
    double high = pairs.first().sample().quantile(1 - HIGH_SEAS);
    double gravity = site.gravity();
    TimeSeries periods = pairs.second();
    var longer = new Moments();
    for (int i = 0; i < pairs.size(); i++) {
      double hs = pairs.first().value(i);
      if (hs >= high) {
        longer.add(
            periods.value(i) > DesignWave.Sea.WIND_SEA.longestPeriod(hs, gravity) ? 1 : 0,
            periods.duration(i));
      }
    }
    return longer.mean();
  }

  /** The peak periods span both the standard's range and the middle 90 % of the fitted ones. */
  private void addDesignSeas(
      Map<ReturnPeriod, Double> levels, DesignWave.Sea sea, Optional<PeriodGivenHeight> periods) {
    var water =
        new Water(Inputs.number(site.site(), Literals.SITE__WATER_DEPTH, DEEP), site.gravity());
    List<EAttribute> columns =
        List.of(
            Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
            Literals.DESIGN_VALUES__MIN_PEAK_PERIOD,
            Literals.DESIGN_VALUES__MAX_PEAK_PERIOD,
            Literals.DESIGN_VALUES__WAVE_HEIGHT,
            Literals.DESIGN_VALUES__MIN_WAVE_PERIOD,
            Literals.DESIGN_VALUES__MAX_WAVE_PERIOD,
            Literals.DESIGN_VALUES__CREST_HEIGHT);
    String title =
        "Extreme seas"
            + (sea == DesignWave.Sea.SWELL ? " with swell" : "")
            + (water.depth() == DEEP ? ", in deep water" : "");
    Table.Builder table = Table.builder("extremeSeas", title).column("return period", "year");
    columns.forEach(
        column -> table.column(Elements.words(column), Quantity.of(column).orElseThrow().unit()));
    levels.forEach(
        (period, hs) -> {
          DesignWave wave = DesignWave.of(hs, sea, water);
          double shortest = DesignWave.shortestPeriod(hs, water.gravity());
          double[] values = {
            hs,
            Math.min(shortest, periods.map(fit -> fit.at(hs, -PERIOD_RANGE)).orElse(shortest)),
            Math.max(wave.maxPeriod(), periods.map(fit -> fit.at(hs, PERIOD_RANGE)).orElse(0.0)),
            wave.height(),
            wave.minPeriod(),
            wave.maxPeriod(),
            wave.crest()
          };
          for (int i = 0; i < values.length; i++) {
            findings.derived().set(period, columns.get(i), values[i]);
          }
          table.row(
              DoubleStream.concat(
                      DoubleStream.of(Double.parseDouble(period.getLiteral())),
                      Arrays.stream(values))
                  .boxed()
                  .toArray());
        });
    findings.result().table(table.build());
  }

  private void addContours(TimeSeries hs, Variable period, PeriodGivenHeight periods) {
    Weibull heights = marginal.apply(hs.sample());
    findings
        .result()
        .value("hsWeibullScale", heights.scale(), "m")
        .value("hsWeibullShape", heights.shape(), "")
        .value("hsWeibullLocation", heights.location(), "m");
    Contours contours = new Contours(findings, heights, periods);
    contours.add("hsPeriodContour", new Chart.Axis("Hs", "m"), new Chart.Axis(period.key(), "s"));
    double highest = contours.at(Contours.DESIGN_YEARS).points(1).get(0).first();
    findings.result().value("contourHs50", highest, "m");
    if (highest < hs.max()) {
      findings.warn(
          "the 50-year contour of Hs and period reaches %s, below the %s that was measured: its tail is too light."
              .formatted(Figures.show(highest, "m"), Figures.show(hs.max(), "m")));
    }
  }
}
