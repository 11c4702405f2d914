package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.summary.Names;
import org.keelwind.campaign.summary.Statistics;

/** The design extremes of each load at a section, with what acts together with them. */
final class ExtremeLoads {
  private static final List<String> LOADS =
      List.of("Fx", "Fy", "Fz", "Fxy", "Mx", "My", "Mz", "Mxy");

  private final List<Row> rows = new ArrayList<>();

  /** Takes a gauge for each blade, or else one. */
  private record Row(String section, String load, List<Gauge> gauges) {}

  ExtremeLoads(int blades) {
    Predicate<Dlc> rotor = Gauge.ROTOR.and(Gauge.SUPPORT);
    addSection("tower base", Gauge.SUPPORT, List.of(Names.BASE));
    addSection("yaw bearing", Gauge.SUPPORT, List.of(Names.YAW_BEARING));
    addSection(
        "blade root", rotor, IntStream.rangeClosed(1, blades).mapToObj(Names::root).toList());
  }

  private void addSection(String section, Predicate<Dlc> scope, List<List<String>> alike) {
    int count = alike.get(0).size();
    for (int i = 0; i < count; i++) {
      int index = i;
      String load = LOADS.get(LOADS.size() - count + i);
      String unit = load.startsWith("F") ? "N" : "N m";
      List<String> channels = alike.stream().map(one -> one.get(index)).toList();
      rows.add(
          new Row(
              section,
              load + " max",
              channels.stream().map(one -> Gauge.high(one, unit, scope, one)).toList()));
      if (!load.endsWith("xy")) {
        rows.add(
            new Row(
                section,
                load + " min",
                channels.stream().map(one -> Gauge.low(one, unit, scope, one)).toList()));
      }
    }
  }

  List<Gauge> gauges() {
    return rows.stream().flatMap(row -> row.gauges().stream()).toList();
  }

  private static double design(Reading reading) {
    return reading.loadCase().loadFactor().value() * reading.value();
  }

  Table table(Keys keys, Survey survey) {
    Table.Builder table =
        keys.table(
                "extremeLoads",
                "Extreme loads, with unfactored concurrent loads"
                    + survey.grounds(gauges()).caveat())
            .column("section", "")
            .column("load", "")
            .column("unit", "")
            .column("design", "")
            .column("characteristic", "")
            .column("standard error", "")
            .column("load factor", "")
            .column("DLC", "")
            .column("run", "")
            .column("time", "s");
    LOADS.forEach(load -> table.column(load, load.startsWith("F") ? "N" : "N m"));
    for (Row row : rows) {
      row.gauges().stream()
          .flatMap(gauge -> survey.readings(gauge).stream())
          .max(Comparator.comparingDouble(one -> one.gauge().sense().sign() * design(one)))
          .ifPresent(worst -> table.row(cells(row, worst, survey.coverage().sample(worst.run()))));
    }
    return table.build();
  }

  private static Object[] cells(Row row, Reading worst, Sample run) {
    Statistics found = run.of(worst.gauge().channel());
    Statistics.Extreme at = worst.gauge().sense() == Gauge.Sense.HIGH ? found.high() : found.low();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                row.section(),
                row.load(),
                worst.gauge().unit(),
                design(worst),
                worst.value(),
                worst.estimate().error(),
                worst.loadCase().loadFactor().value(),
                worst.dlc().label(),
                worst.run().id(),
                at.time()));
    cells.addAll(Collections.nCopies(LOADS.size() - at.concurrent().size(), Double.NaN));
    cells.addAll(at.concurrent());
    return cells.toArray();
  }
}
