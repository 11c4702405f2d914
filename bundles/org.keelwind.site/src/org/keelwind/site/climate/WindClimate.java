package org.keelwind.site.climate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.Sample;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.origin.Findings;
import org.keelwind.site.records.Anemometer;
import org.keelwind.site.records.Sites;

/**
 * The wind at one height: its distribution, turbulence and extremes (6.4.3).
 *
 * @param height in m; empty where the record's own is not known, and nothing can be converted
 */
record WindClimate(
    Findings findings, SiteModel site, Anemometer anemometer, OptionalDouble height) {
  static final Bins BINS = new Bins(2);
  private static final int FEWEST_IN_CLASS = 10;

  private double factor(double exponent) {
    return height.isEmpty()
        ? 1
        : MarineWind.heightFactor(
            anemometer.height().orElseThrow(), height.getAsDouble(), exponent);
  }

  /** The site's exponent, or else the record's own, or else the standard's. */
  private double shear() {
    return site.site().getShearExponent() == null
        ? anemometer.shear().orElse(site.normalShear())
        : site.normalShear();
  }

  /** The mean winds at the height. */
  TimeSeries converted(TimeSeries measured) {
    double factor = factor(shear());
    return measured.map(speed -> speed * factor);
  }

  /** A value goes into the site only if its height is known. */
  private void derive(EAttribute attribute, double value) {
    height.ifPresent(known -> findings.derived().set(attribute, value));
  }

  void add(TimeSeries measured, Optional<TimeSeries> deviation) {
    describe();
    TimeSeries wind = converted(measured);
    Sample sample = wind.sample();
    findings.result().value("meanWindSpeed", sample.mean(), "m/s");
    derive(Literals.SITE__MEAN_WIND_SPEED, sample.mean());
    findings.part("The Weibull fit of the wind", () -> addWeibull(sample));
    deviation.ifPresentOrElse(
        sigma -> addMeasuredTurbulence(Pairs.of(wind, sigma)),
        () -> height.ifPresent(this::addCharnock));
    double toExtreme =
        factor(site.extremeShear()) / MarineWind.averagingFactor(anemometer.averaging());
    Map<ReturnPeriod, Double> levels =
        new Extremes(findings, "wind", "10-minute wind", "m/s")
            .of(measured.map(speed -> speed * toExtreme));
    if (height.isPresent()) {
      levels.forEach(
          (period, speed) ->
              findings.derived().set(period, Literals.DESIGN_VALUES__WIND_SPEED, speed));
    }
    findings
        .result()
        .build()
        .value("windVariation")
        .ifPresent(v -> findings.derived().set(Literals.SITE__WIND_VARIATION, v.number()));
  }

  private void describe() {
    anemometer.shear().ifPresent(shear -> findings.result().value("shearExponent", shear, ""));
    if (height.isEmpty()) {
      findings.warn(
          "the height of the wind is not known, so its speeds stay as measured and none goes into the site; give --height.");
      return;
    }
    findings.result().value("windHeight", height.getAsDouble(), "m");
    derive(Literals.SITE__WIND_HEIGHT, height.getAsDouble());
    findings
        .result()
        .note(
            "windMean and windMax are as recorded: means of %s at %s. Other winds are at %s, by the exponent %s, and extremes by %s and Table 1."
                .formatted(
                    Figures.show(anemometer.averaging() / 60, "min"),
                    Figures.show(anemometer.height().orElseThrow(), "m"),
                    Figures.show(height.getAsDouble(), "m"),
                    Figures.show(shear()),
                    Figures.show(site.extremeShear())));
  }

  private void addWeibull(Sample sample) {
    Weibull fit = Weibull.fit(sample);
    findings
        .result()
        .value("weibullScale", fit.scale(), "m/s")
        .value("weibullShape", fit.shape(), "")
        .value("weibullDistance", sample.distanceFrom(speed -> 1 - fit.exceedance(speed)), "");
    derive(Literals.SITE__WEIBULL_SHAPE, fit.shape());
    double[] measured = new double[BINS.of(sample.quantile(1)) + 1];
    for (int i = 0; i < sample.size(); i++) {
      measured[BINS.of(sample.value(i))] += sample.share(i);
    }
    double[] speeds = IntStream.range(0, measured.length).mapToDouble(BINS::centre).toArray();
    double half = BINS.width() / 2;
    double[] fitted =
        Arrays.stream(speeds)
            .map(v -> fit.exceedance(v - half) - fit.exceedance(v + half))
            .toArray();
    findings.chart(
        "windDistribution",
        "Distribution of the wind",
        Chart.Kind.PLAIN,
        new Chart.Axis("wind", "m/s"),
        new Chart.Axis("share of the time", ""),
        List.of(
            Chart.Curve.of("measured", Chart.Style.BARS, speeds, measured),
            Chart.Curve.of("Weibull", Chart.Style.LINE, speeds, fitted)));
  }

  private static Table.Builder turbulenceTable(String source) {
    return Table.builder("turbulence", "Standard deviation of the wind, " + source)
        .column("wind", "m/s")
        .column("mean", "m/s")
        .column("90 % quantile", "m/s")
        .column("mean intensity", "");
  }

  /** The standard deviation is taken not to change with height. */
  private void addMeasuredTurbulence(Pairs pairs) {
    Table.Builder table = turbulenceTable("measured");
    for (Pairs.Slice slice : pairs.slices(BINS, sigma -> sigma)) {
      Moments sigma = slice.second();
      if (sigma.count() >= FEWEST_IN_CLASS) {
        double intensity = sigma.mean() / slice.first().mean();
        double quantile = sigma.mean() + MarineWind.QUANTILE * sigma.deviation();
        table.row(BINS.centre(slice.bin()), sigma.mean(), quantile, intensity);
        if (slice.bin() == BINS.of(MarineWind.REFERENCE_SPEED)) {
          findings.result().value("turbulence", intensity, "");
          // The check takes its quantile from (8), which must not fall short of the measured one.
          double reaching = quantile / MarineWind.representativeDeviation(slice.first().mean(), 1);
          derive(Literals.SITE__TURBULENCE, Math.max(intensity, reaching));
        }
      }
    }
    findings.result().table(table.build());
  }

  private void addCharnock(double at) {
    DoubleUnaryOperator mean =
        speed -> MarineWind.meanDeviation(speed, at, Sites.charnock(site.site()), site.gravity());
    double intensity = mean.applyAsDouble(MarineWind.REFERENCE_SPEED) / MarineWind.REFERENCE_SPEED;
    Table.Builder table = turbulenceTable("by (7) and (8), which do not hold in cyclones");
    for (double speed = 3; speed <= 25; speed += BINS.width()) {
      double sigma = mean.applyAsDouble(speed);
      table.row(speed, sigma, MarineWind.representativeDeviation(sigma, intensity), sigma / speed);
    }
    findings.result().value("turbulence", intensity, "").table(table.build());
  }
}
