package org.keelwind.site.climate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.TimeSeries;

/**
 * How the sea scatters at each wind speed, for the joint distribution of the fatigue cases. A class
 * of wind with too few hours takes the figures of the nearest that has enough.
 */
final class SeaScatter {
  private static final int FEWEST = 30;

  private final TimeSeries wind;
  private final double[] speeds;

  SeaScatter(TimeSeries wind, double[] speeds) {
    this.wind = wind;
    this.speeds = speeds.clone();
  }

  /** The deviations of ln Hs and ln Tp, and their correlation; none from too short a record. */
  Map<EAttribute, double[]> spreads(TimeSeries hs, TimeSeries tp) {
    Pairs seas = Pairs.of(hs, tp);
    Optional<double[]> heights = deviations(seas, (h, t) -> Math.log(h));
    if (heights.isEmpty()) {
      return Map.of();
    }
    double[] a = heights.get();
    double[] b = deviations(seas, (h, t) -> Math.log(t)).orElseThrow();
    double[] sum = deviations(seas, (h, t) -> Math.log(h * t)).orElseThrow();
    double[] correlations = new double[speeds.length];
    for (int i = 0; i < speeds.length; i++) {
      double covariance = (sum[i] * sum[i] - a[i] * a[i] - b[i] * b[i]) / 2;
      correlations[i] = a[i] * b[i] > 0 ? Math.max(-1, Math.min(1, covariance / a[i] / b[i])) : 0;
    }
    Map<EAttribute, double[]> columns = new LinkedHashMap<>();
    columns.put(Literals.SEA_STATES__HEIGHT_SPREADS, a);
    columns.put(Literals.SEA_STATES__PERIOD_SPREADS, b);
    columns.put(Literals.SEA_STATES__CORRELATIONS, correlations);
    return columns;
  }

  Map<EAttribute, double[]> misalignments(TimeSeries windDirection, TimeSeries waveDirection) {
    TimeSeries squares =
        Pairs.of(windDirection, waveDirection)
            .combine((air, waves) -> Math.pow(Math.IEEEremainder(waves - air, 2 * Math.PI), 2));
    return bySpeed(squares, moments -> Math.sqrt(moments.mean()))
        .map(column -> Map.of(Literals.SEA_STATES__MISALIGNMENTS, column))
        .orElse(Map.of());
  }

  /** Hours without waves are left out of all three alike. */
  private Optional<double[]> deviations(Pairs seas, DoubleBinaryOperator of) {
    return bySpeed(
        seas.combine((h, t) -> h > 0 && t > 0 ? of.applyAsDouble(h, t) : Double.NaN),
        Moments::deviation);
  }

  private Optional<double[]> bySpeed(TimeSeries series, ToDoubleFunction<Moments> figure) {
    List<Pairs.Slice> full =
        Pairs.of(wind, series).slices(WindClimate.BINS, value -> value).stream()
            .filter(slice -> slice.second().count() >= FEWEST)
            .toList();
    return full.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(speeds).map(v -> figure.applyAsDouble(nearest(full, v))).toArray());
  }

  private static Moments nearest(List<Pairs.Slice> slices, double speed) {
    int bin = WindClimate.BINS.of(speed);
    return Collections.min(slices, Comparator.comparingInt(one -> Math.abs(one.bin() - bin)))
        .second();
  }
}
