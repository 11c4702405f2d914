package org.keelwind.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.response.ResponseCase;

/** The values, tables and charts of {@link WaveResponse}. */
final class ResponseReport {
  private ResponseReport() {}

  /** The statistics of every case; the values and RAOs are those of the first. */
  static void add(List<ResponseCase> cases, Result.Builder result) {
    ResponseCase first = cases.get(0);
    for (ResponseCase.Signal signal : first.signals()) {
      String key = signal.name().replace(" a", "A").replace(" ", "");
      result
          .value(key + "Mean", signal.mean(), signal.unit())
          .value(key + "Deviation", signal.waves().deviation(), signal.unit())
          .value(key + "SlowDeviation", signal.slow().deviation(), signal.unit());
    }
    result.table(statistics(cases)).table(raos(first));
    addChart(result, first, "shifts", "m");
    addChart(result, first, "turns", "deg");
    addChart(result, first, "acceleration", "m/s2");
    addChart(result, first, "tensions", "N");
  }

  private static Table statistics(List<ResponseCase> cases) {
    Table.Builder table =
        Table.builder("statistics", "Statistics of three hours")
            .column("Hs", "m")
            .column("Tp", "s");
    Stream.of("quantity", "unit", "mean", "wave deviation", "slow deviation", "least", "largest")
        .forEach(name -> table.column(name, ""));
    for (ResponseCase one : cases) {
      for (ResponseCase.Signal signal : one.signals()) {
        double swing = signal.waves().largestWith(signal.slow());
        double least = signal.mean() - swing;
        table.row(
            one.sea().height(),
            one.sea().period(),
            signal.name(),
            signal.unit(),
            signal.mean(),
            signal.waves().deviation(),
            signal.slow().deviation(),
            signal.unit().equals("N") ? Math.max(0, least) : least,
            signal.mean() + swing);
      }
    }
    return table.build();
  }

  private static double[] periods(ResponseCase one) {
    return Arrays.stream(one.bands().frequencies()).map(f -> 2 * Math.PI / f).toArray();
  }

  private static Table raos(ResponseCase one) {
    Table.Builder table =
        Table.builder("raos", "Response for each metre of wave amplitude").column("period", "s");
    one.signals().forEach(signal -> table.column(signal.name(), signal.unit() + "/m"));
    double[] periods = periods(one);
    for (int f = periods.length - 1; f >= 0; f--) {
      List<Object> row = new ArrayList<>(List.of(periods[f]));
      for (ResponseCase.Signal signal : one.signals()) {
        row.add(signal.rao()[f]);
      }
      table.row(row.toArray());
    }
    return table.build();
  }

  private static void addChart(Result.Builder result, ResponseCase one, String key, String unit) {
    List<Chart.Curve> curves =
        one.signals().stream()
            .filter(signal -> signal.unit().equals(unit))
            .map(
                signal ->
                    Chart.Curve.of(signal.name(), Chart.Style.LINE, periods(one), signal.rao()))
            .toList();
    if (!curves.isEmpty()) {
      result.chart(
          new Chart(
              key,
              "RAO of the " + key,
              Chart.Kind.PLAIN,
              new Chart.Axis("wave period", "s"),
              new Chart.Axis("amplitude", unit + "/m"),
              curves));
    }
  }
}
