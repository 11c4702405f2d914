package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.core.engine.Assessment;

/** Turns limits into checks, and keeps the worst margin of each load case for the tables. */
final class LimitChecks {
  private final Survey survey;
  private final String where;
  private final Map<Rule, Map<Dlc, Found>> byCase = new LinkedHashMap<>();

  private record Found(Reading reading, Margin margin) {
    static Found worse(Found a, Found b) {
      return Double.compare(b.margin.severity(), a.margin.severity()) > 0 ? b : a;
    }
  }

  /** Takes what tells the design from others in a message; empty if there is only one. */
  LimitChecks(Survey survey, String where) {
    this.survey = survey;
    this.where = where;
  }

  Check check(Limit limit) {
    return Assessment.of(limit.rule(), limit.element(), check -> judge(limit, check));
  }

  private Check judge(Limit limit, Check.Builder check) {
    List<Limit.Part> parts = limit.parts().get();
    Grounds grounds = survey.grounds(limit.gauges());
    List<Found> all = new ArrayList<>();
    for (Limit.Part part : parts) {
      for (Reading reading : survey.readings(part.gauge())) {
        try {
          all.add(new Found(reading, part.margin().apply(reading)));
        } catch (NotAssessedException e) {
          grounds.lack(Assessment.reason(e));
        }
      }
    }
    for (Found one : all) {
      byCase
          .computeIfAbsent(limit.rule(), rule -> new EnumMap<>(Dlc.class))
          .merge(one.reading().dlc(), one, Found::worse);
    }
    return all.stream()
        .reduce(Found::worse)
        .map(worst -> grounds.judge(traced(check, worst), message(worst)))
        .orElseGet(() -> grounds.withoutFigures(check));
  }

  private static Check.Builder traced(Check.Builder check, Found worst) {
    Reading reading = worst.reading();
    Margin margin = worst.margin();
    String unit = reading.gauge().unit();
    check.input("characteristic value", reading.value(), unit).input("runs", reading.runs(), "");
    if (!Double.isNaN(reading.estimate().error())) {
      check.input("standard error", reading.estimate().error(), unit);
    }
    margin.inputs().forEach(input -> check.input(input.key(), input.number(), input.unit()));
    return check
        .using(margin.criteria())
        .using(reading.loadCase().criteria())
        .compare(margin.demand(), margin.capacity(), margin.unit());
  }

  private String message(Found worst) {
    Reading reading = worst.reading();
    return "The %s%s is %s in DLC %s (%s; run %s). %s"
        .formatted(
            reading.gauge().label(),
            where,
            Figures.show(reading.value(), reading.gauge().unit()),
            reading.dlc().label(),
            reading.method(),
            reading.run().id(),
            worst.margin().account());
  }

  void addTo(Result.Builder result, Keys keys) {
    Table.Builder table =
        keys.table("characteristicValues", "The worst of each rule in each load case")
            .column("rule", "")
            .column("DLC", "")
            .column("quantity", "")
            .column("unit", "")
            .column("characteristic", "")
            .column("standard error", "")
            .column("relative error", "")
            .column("runs", "")
            .column("utilisation", "")
            .column("run", "");
    List<Chart.Curve> curves = new ArrayList<>();
    byCase.forEach(
        (rule, cases) -> {
          cases.values().forEach(one -> addRow(table, rule, one));
          curves.add(
              Chart.Curve.of(
                  rule.id(),
                  Chart.Style.POINTS,
                  cases.keySet().stream().mapToDouble(dlc -> dlc.ordinal() + 1).toArray(),
                  cases.values().stream()
                      .mapToDouble(one -> one.margin().utilisation())
                      .toArray()));
        });
    result.table(table.build());
    if (!curves.isEmpty()) {
      double[] ends = {1, Dlc.values().length};
      curves.add(Chart.Curve.of("limit", Chart.Style.LINE, ends, new double[] {1, 1}));
      result.chart(
          keys.chart(
              "utilisations",
              "Utilisation in each load case",
              new Chart.Axis("number in the table of load cases", ""),
              new Chart.Axis("utilisation", ""),
              curves));
    }
  }

  /** The largest utilisation of a gauge by a margin; NaN without a reading. */
  static double utilisation(Survey survey, Limit.Part part) {
    return survey.readings(part.gauge()).stream()
        .mapToDouble(reading -> part.margin().apply(reading).utilisation())
        .max()
        .orElse(Double.NaN);
  }

  private static void addRow(Table.Builder table, Rule rule, Found one) {
    Reading reading = one.reading();
    double error = reading.estimate().error();
    table.row(
        rule.id(),
        reading.dlc().label(),
        reading.gauge().label(),
        reading.gauge().unit(),
        reading.value(),
        error,
        reading.value() == 0 ? Double.NaN : error / Math.abs(reading.value()),
        reading.runs(),
        one.margin().utilisation(),
        reading.run().id());
  }
}
