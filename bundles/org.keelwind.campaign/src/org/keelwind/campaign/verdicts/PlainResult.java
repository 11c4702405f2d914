package org.keelwind.campaign.verdicts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Location;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.store.Records;

/** The checks, tables, charts and notes of a result, in the plain values of {@link Records}. */
public record PlainResult(
    List<Finding> checks, List<Grid> tables, List<Plot> charts, List<String> notes) {
  /** A table's cell. */
  public sealed interface Cell {}

  /** Words. */
  public record Text(String value) implements Cell {}

  /** A count. */
  public record Whole(int value) implements Cell {}

  /** Any other number. */
  public record Real(double value) implements Cell {}

  /** An input of a check. */
  public record Input(String name, double value, String unit) {}

  /**
   * A check.
   *
   * @param place in a list of locations
   * @param message without what the criteria add to it
   */
  public record Finding(
      Rule rule,
      int place,
      Verdict verdict,
      double demand,
      double capacity,
      String unit,
      String message,
      List<Criterion> criteria,
      List<Input> inputs) {
    static Finding of(Check check, List<Location> places) {
      String caveats = check.rule().on(check.location()).using(check.criteria()).warn("").message();
      return new Finding(
          check.rule(),
          places.indexOf(check.location()),
          check.verdict(),
          check.demand().orElse(Double.NaN),
          check.capacity().orElse(Double.NaN),
          check.unit(),
          check.message().substring(0, check.message().length() - caveats.length()),
          check.criteria(),
          check.inputs().stream()
              .map(one -> new Input(one.key(), one.number(), one.unit()))
              .toList());
    }

    Check restore(List<Location> places) {
      Check.Builder check = rule.on(places.get(place)).using(criteria);
      inputs.forEach(one -> check.input(one.name(), one.value(), one.unit()));
      if (verdict != Verdict.PASS || !Double.isNaN(demand)) {
        check.compare(demand, capacity, unit);
      }
      return switch (verdict) {
        case PASS -> check.pass(message);
        case FAIL -> check.fail(message);
        case WARNING -> check.warn(message);
        case NOT_APPLICABLE -> check.notApplicable(message);
        case NOT_ASSESSED -> check.notAssessed(message);
      };
    }
  }

  /** A table. */
  public record Grid(String key, String title, List<Table.Column> columns, List<List<Cell>> rows) {
    static Grid of(Table table) {
      return new Grid(
          table.key(),
          table.title(),
          table.columns(),
          table.rows().stream().map(row -> row.stream().map(Grid::cell).toList()).toList());
    }

    private static Cell cell(Object value) {
      if (value instanceof Integer count) {
        return new Whole(count);
      }
      return value instanceof Number number
          ? new Real(number.doubleValue())
          : new Text(value.toString());
    }

    private static Object value(Cell cell) {
      if (cell instanceof Whole count) {
        return count.value();
      }
      return cell instanceof Real number ? number.value() : ((Text) cell).value();
    }

    Table restore() {
      return new Table(
          key,
          title,
          columns,
          rows.stream().map(row -> row.stream().map(Grid::value).toList()).toList());
    }
  }

  /** A chart's curve. */
  public record Points(String name, Chart.Style style, List<Real> x, List<Real> y) {
    static Points of(Chart.Curve curve) {
      return new Points(
          curve.name(), curve.style(), reals(curve.x().toArray()), reals(curve.y().toArray()));
    }

    private static List<Real> reals(double[] values) {
      return Arrays.stream(values).mapToObj(Real::new).toList();
    }

    private static double[] values(List<Real> reals) {
      return reals.stream().mapToDouble(Real::value).toArray();
    }

    Chart.Curve restore() {
      return Chart.Curve.of(name, style, values(x), values(y));
    }
  }

  /** A chart. */
  public record Plot(
      String key, String title, Chart.Kind kind, Chart.Axis x, Chart.Axis y, List<Points> curves) {
    static Plot of(Chart chart) {
      List<Points> curves = chart.curves().stream().map(Points::of).toList();
      return new Plot(chart.key(), chart.title(), chart.kind(), chart.x(), chart.y(), curves);
    }

    Chart restore() {
      return new Chart(key, title, kind, x, y, curves.stream().map(Points::restore).toList());
    }
  }

  /** Empty if it holds what cannot be kept. */
  static Optional<byte[]> bytesOf(Result result, List<Location> places) {
    var plain =
        new PlainResult(
            result.checks().stream().map(check -> Finding.of(check, places)).toList(),
            result.tables().stream().map(Grid::of).toList(),
            result.charts().stream().map(Plot::of).toList(),
            result.notes());
    boolean whole =
        result.values().isEmpty()
            && result.proposals().isEmpty()
            && plain.checks.stream().allMatch(check -> check.place() >= 0);
    try {
      return whole ? Optional.of(Records.toBytes(plain)) : Optional.empty();
    } catch (IllegalStateException textOver64kB) {
      return Optional.empty();
    }
  }

  Result restore(List<Location> places) {
    Result.Builder result = Result.builder();
    checks.forEach(one -> result.check(one.restore(places)));
    tables.forEach(one -> result.table(one.restore()));
    charts.forEach(one -> result.chart(one.restore()));
    notes.forEach(result::note);
    return result.build();
  }
}
