package org.keelwind.site.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.contours.Contour;
import org.keelwind.physics.contours.HeightGivenWind;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.origin.Findings;

/**
 * The normal sea (6.3.3.2.2) and the severe sea (Annex D) at each wind speed.
 *
 * @param wind 1-hour means, as are the other series
 */
record SeaStatesByWind(Findings findings, TimeSeries wind, TimeSeries hs, Optional<TimeSeries> tp) {
  /** A model fails its test with this many times the expected sea states above its 99 % level. */
  private static final double HEAVIEST_TAIL = 2;

  /** Past any cut-out speed, in m/s. */
  private static final double LAST_SPEED = 31;

  /**
   * Adds the table, the contour and the test of its model.
   *
   * @param hs50 caps the severe sea (D.3); without it the record is too short for one
   * @return columns for the site's sea states
   */
  Map<EAttribute, double[]> add(HeightGivenWind.Law law, Optional<Double> hs50) {
    Pairs pairs = Pairs.of(wind, hs);
    HeightGivenWind model = HeightGivenWind.fit(law, pairs, WindClimate.BINS);
    double[] speeds =
        DoubleStream.iterate(1, v -> v <= LAST_SPEED, v -> v + WindClimate.BINS.width()).toArray();
    Map<Integer, Moments> heights = bySpeed(pairs);
    Map<EAttribute, double[]> columns = new LinkedHashMap<>();
    Table.Builder table =
        Table.builder("seaStates", "Normal and severe sea")
            .column("wind", "m/s")
            .column("hours", "")
            .column("E[Hs|V]", "m");
    double[] normal =
        Arrays.stream(speeds).map(v -> measured(heights, v).orElse(model.mean().at(v))).toArray();
    columns.put(Literals.SEA_STATES__WIND_SPEEDS, speeds);
    columns.put(Literals.SEA_STATES__NORMAL_WAVE_HEIGHTS, normal);
    Map<Integer, Moments> periods =
        tp.map(series -> bySpeed(Pairs.of(wind, series))).orElse(Map.of());
    if (!periods.isEmpty()) {
      table.column("E[Tp|V]", "s");
      columns.put(Literals.SEA_STATES__NORMAL_PEAK_PERIODS, periods(periods, speeds, normal));
    }
    if (hs50.isPresent()) {
      table.column("severe Hs", "m");
      columns.put(
          Literals.SEA_STATES__SEVERE_WAVE_HEIGHTS, severe(model, pairs, speeds, hs50.get()));
    }
    for (int i = 0; i < speeds.length; i++) {
      List<Object> row = new ArrayList<>();
      for (double[] column : columns.values()) {
        row.add(column[i]);
      }
      row.add(1, Math.rint(heights.getOrDefault(i, new Moments()).weight() / TimeSeries.HOUR));
      table.row(row.toArray());
    }
    findings.result().table(table.build());
    return columns;
  }

  /** The classes that are full enough to trust. */
  private static Map<Integer, Moments> bySpeed(Pairs pairs) {
    int fewest = 10;
    return pairs.slices(WindClimate.BINS, value -> value).stream()
        .filter(slice -> slice.second().count() >= fewest)
        .collect(Collectors.toMap(Pairs.Slice::bin, Pairs.Slice::second));
  }

  private static Optional<Double> measured(Map<Integer, Moments> classes, double speed) {
    return Optional.ofNullable(classes.get(WindClimate.BINS.of(speed))).map(Moments::mean);
  }

  /** A class without data takes the steepness of the nearest that has some. */
  private static double[] periods(
      Map<Integer, Moments> classes, double[] speeds, double[] heights) {
    double[] periods = new double[speeds.length];
    for (int i = 0; i < periods.length; i++) {
      int bin = i;
      var nearest =
          Collections.min(
              classes.entrySet(), Comparator.comparingInt(entry -> Math.abs(entry.getKey() - bin)));
      double there = heights[Math.min(nearest.getKey(), heights.length - 1)];
      periods[i] = nearest.getValue().mean() * (there > 0 ? Math.sqrt(heights[i] / there) : 1);
    }
    return periods;
  }

  /**
   * Never below what was measured in the class, up to the cap; beyond the contour it is the cap.
   */
  private double[] severe(HeightGivenWind model, Pairs pairs, double[] speeds, double cap) {
    var contours = new Contours(findings, Weibull.fit(wind.sample()), model);
    contours.add("windHsContour", new Chart.Axis("wind", "m/s"), new Chart.Axis("Hs", "m"));
    HeightGivenWind.Fit fit = model.test(pairs);
    findings
        .result()
        .value("jointDistance", fit.distance(), "")
        .value("jointTailRatio", fit.tailRatio(), "");
    if (fit.tailRatio() > HEAVIEST_TAIL) {
      findings.doubt(
          "the model of Hs at each wind speed has too light a tail, so the severe sea is the 50-year Hs throughout (D.3).");
      return Arrays.stream(speeds).map(speed -> cap).toArray();
    }
    Contour contour = contours.at(Contours.DESIGN_YEARS);
    double[] severe =
        Arrays.stream(speeds).map(contour::upperAt).map(h -> Double.isNaN(h) ? cap : h).toArray();
    TimeSeries heights = pairs.second();
    for (int i = 0; i < pairs.size(); i++) {
      int bin = WindClimate.BINS.of(pairs.first().value(i));
      if (bin < severe.length) {
        severe[bin] = Math.max(severe[bin], heights.value(i));
      }
    }
    return Arrays.stream(severe).map(height -> Math.min(height, cap)).toArray();
  }
}
