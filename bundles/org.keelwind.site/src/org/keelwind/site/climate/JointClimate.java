package org.keelwind.site.climate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;
import org.keelwind.physics.contours.HeightGivenWind;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.WeatherWindows;
import org.keelwind.site.origin.Findings;
import org.keelwind.site.records.Observations;
import org.keelwind.site.records.Variable;

/** All that is told of 1-hour means of wind and waves together (6.4.4.2). */
final class JointClimate {
  private final Findings findings;
  private final Map<Variable, Scatters.Axis> axes = new java.util.EnumMap<>(Variable.class);

  /** Takes the wind as converted to the site's height. */
  JointClimate(Findings findings, Observations data, Optional<TimeSeries> wind) {
    this.findings = findings;
    wind.ifPresent(
        series ->
            axes.put(
                Variable.WIND, Scatters.Axis.of("wind", "m/s", series.hourly(), WindClimate.BINS)));
    data.series(Variable.HS)
        .ifPresent(
            series ->
                axes.put(
                    Variable.HS,
                    Scatters.Axis.of("Hs", "m", series.hourly(), WaveClimate.HEIGHTS)));
    data.series(Variable.CURRENT)
        .ifPresent(
            series ->
                axes.put(
                    Variable.CURRENT,
                    Scatters.Axis.of("current", "m/s", series.hourly(), new Bins(0.1))));
    data.channels()
        .forEach(
            (field, channel) -> {
              if (field.isDirection()) {
                axes.put(
                    field,
                    Scatters.Axis.ofDirection(field.key(), channel.series().hourlyDirections()));
              } else if (field == Variable.TP || field == Variable.TZ) {
                axes.put(
                    field,
                    Scatters.Axis.of(
                        field.key(), "s", channel.series().hourly(), WaveClimate.PERIODS));
              }
            });
  }

  private void given(Consumer<Scatters.Axis[]> add, Variable... fields) {
    if (axes.keySet().containsAll(List.of(fields))) {
      add.accept(Arrays.stream(fields).map(axes::get).toArray(Scatters.Axis[]::new));
    }
  }

  private Optional<TimeSeries> series(Variable field) {
    return Optional.ofNullable(axes.get(field)).map(axis -> axis.dimension().series());
  }

  void addScatters() {
    var scatters = new Scatters(findings);
    Variable period = axes.containsKey(Variable.TP) ? Variable.TP : Variable.TZ;
    given(
        a -> scatters.addRose("windRose", "Wind rose", a[0], a[1]),
        Variable.WIND,
        Variable.WIND_DIRECTION);
    given(a -> scatters.deriveWindRose(a[0]), Variable.WIND_DIRECTION);
    given(
        a -> scatters.addRose("waveRose", "Wave rose", a[0], a[1]),
        Variable.HS,
        Variable.WAVE_DIRECTION);
    given(
        a -> scatters.addGrid("currentRose", "Current by its direction as recorded", a[0], a[1]),
        Variable.CURRENT,
        Variable.CURRENT_DIRECTION);
    given(
        a -> scatters.addGrid("windHsScatter", "Hs and wind", a[0], a[1]),
        Variable.HS,
        Variable.WIND);
    given(
        a -> scatters.addGrid("hsPeriodScatter", "Period and Hs", a[0], a[1]), period, Variable.HS);
    given(
        a -> scatters.addMisalignment(a[0], a[1], a[2]),
        Variable.WIND,
        Variable.WIND_DIRECTION,
        Variable.WAVE_DIRECTION);
  }

  /** The long table of wind, Hs and period, and with directions if they are wanted and there. */
  void addFullScatter(List<Variable> wanted) {
    Variable[] fields = wanted.stream().filter(axes::containsKey).toArray(Variable[]::new);
    if (fields.length > 0) {
      given(a -> new Scatters(findings).addList("scatter", "Joint distribution", a), fields);
    }
  }

  /** The columns of the site's sea states; none without both wind and waves. */
  Map<EAttribute, double[]> addSeaStates(HeightGivenWind.Law law, Optional<Double> hs50) {
    return series(Variable.WIND)
        .flatMap(
            wind ->
                series(Variable.HS)
                    .map(
                        hs ->
                            new SeaStatesByWind(findings, wind, hs, series(Variable.TP))
                                .add(law, hs50)))
        .orElse(Map.of());
  }

  /** The columns on how the sea scatters at these wind speeds, as far as the records tell it. */
  Map<EAttribute, double[]> scatterAt(double[] speeds) {
    var scatter = new SeaScatter(series(Variable.WIND).orElseThrow(), speeds);
    Map<EAttribute, double[]> columns = new LinkedHashMap<>();
    given(a -> columns.putAll(scatter.spreads(of(a[0]), of(a[1]))), Variable.HS, Variable.TP);
    given(
        a -> columns.putAll(scatter.misalignments(of(a[0]), of(a[1]))),
        Variable.WIND_DIRECTION,
        Variable.WAVE_DIRECTION);
    return columns;
  }

  private static TimeSeries of(Scatters.Axis axis) {
    return axis.dimension().series();
  }

  /** Weather windows for a limit on Hs, in m, and perhaps one on the wind, in m/s. */
  void addWindows(double hsLimit, Optional<Double> windLimit) {
    Optional<TimeSeries> wind = series(Variable.WIND).filter(series -> windLimit.isPresent());
    if (windLimit.isPresent() && wind.isEmpty()) {
      findings.warn("the record has no wind, so the weather windows heed only Hs.");
    }
    series(Variable.HS)
        .ifPresent(
            hs -> {
              double most = windLimit.orElse(0.0);
              TimeSeries usage =
                  wind.map(
                          v ->
                              Pairs.of(hs, v)
                                  .combine(
                                      (height, speed) -> Math.max(height / hsLimit, speed / most)))
                      .orElseGet(() -> hs.map(height -> height / hsLimit));
              addWindows(
                  usage,
                  "Hs up to "
                      + Figures.show(hsLimit, "m")
                      + (wind.isPresent() ? " and wind up to " + Figures.show(most, "m/s") : ""));
            });
  }

  private void addWindows(TimeSeries usage, String limits) {
    Table.Builder table =
        Table.builder("weatherWindows", "Share of start times with " + limits + " throughout")
            .column("month", "");
    List<double[]> shares = new ArrayList<>();
    for (int hours : new int[] {6, 12, 24, 48, 72}) {
      table.column(hours + " h", "");
      shares.add(WeatherWindows.shares(usage, 1, hours * TimeSeries.HOUR));
    }
    for (int month = 0; month <= 12; month++) {
      List<Object> row = new ArrayList<>(List.of(month < 12 ? Integer.toString(month + 1) : "all"));
      for (double[] column : shares) {
        row.add(column[month]);
      }
      table.row(row.toArray());
    }
    findings.result().table(table.build());
  }
}
