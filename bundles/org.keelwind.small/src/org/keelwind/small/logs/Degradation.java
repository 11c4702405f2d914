package org.keelwind.small.logs;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.small.Lines;
import org.keelwind.small.Sheet;
import org.keelwind.small.model.DurationTest;

/** Looks for a loss of power from month to month at the same wind. */
final class Degradation {
  static final Rule RULE =
      new Rule(
          "small.degradation",
          "IEC 61400-2, 9.4.2.3",
          "Power does not fall during the test",
          "Each month's energy over what the whole test's curve gives in the same winds; a straight line through three or more months. A loss is a warning, since its cause decides.");
  static final Criterion LOSS =
      new Criterion(
          "small.degradation.loss",
          "loss of power that counts as a trend",
          0.03,
          "",
          "Keelwind's threshold; the standard gives none",
          Standing.UNVERIFIED);

  private static final double LEAST_MONTH = 48 * Log.HOUR;
  private static final int CURVE_STEP = 4;

  private Degradation() {}

  static Check check(AnalysisContext context, DurationTest test, Log log, Sheet sheet) {
    List<Sample> usable = log.usable();
    var curve = new PowerCurve(usable);
    Map<YearMonth, List<Sample>> months =
        usable.stream()
            .filter(one -> curve.power(one.wind()) > 0)
            .collect(
                Collectors.groupingBy(
                    one ->
                        YearMonth.from(
                            Instant.ofEpochSecond((long) one.time()).atOffset(ZoneOffset.UTC)),
                    TreeMap::new,
                    Collectors.toList()));
    months.values().removeIf(month -> month.size() * log.interval() < LEAST_MONTH);
    if (months.size() < 3) {
      return RULE.on(test).notAssessed("Fewer than three months have 48 hours of production.");
    }
    List<List<Sample>> each = List.copyOf(months.values());
    double[] days =
        each.stream()
            .mapToDouble(month -> (sum(month, Sample::time) / month.size() - log.start()) / 86_400)
            .toArray();
    double[] ratios =
        each.stream()
            .mapToDouble(
                month -> sum(month, Sample::power) / sum(month, one -> curve.power(one.wind())))
            .toArray();
    List<Curve> curves =
        curve.bins().stream()
            .filter(bin -> bin.index() % CURVE_STEP == 0 && bin.mean(Sample::power) > 0)
            .map(
                bin ->
                    Curve.of(
                        Figures.show(bin.centre(), "m/s"),
                        Style.LINE,
                        days,
                        each.stream().mapToDouble(month -> power(month, bin.index())).toArray()))
            .toList();
    sheet.chart(
        "monthlyPower",
        "Monthly power at equal wind",
        new Axis("Time", "day"),
        new Axis("Power", "W"),
        curves);
    double loss = -Lines.slope(days, ratios) * (log.end() - log.start()) / 86_400;
    sheet.value("powerLoss", loss, "");
    Criterion limit = context.criterion(LOSS);
    Check.Builder check = RULE.on(test).using(limit).compare(Math.max(0, loss), limit.value(), "");
    String message =
        "Power at equal wind changes by " + Figures.show(-100 * loss, "%") + " over the test.";
    return loss > limit.value() ? check.warn(message + " Find the cause.") : check.judge(message);
  }

  private static double sum(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return samples.stream().mapToDouble(figure).sum();
  }

  private static double power(List<Sample> month, int bin) {
    return month.stream()
        .filter(one -> Bin.indexOf(one.wind()) == bin)
        .mapToDouble(Sample::power)
        .average()
        .orElse(Double.NaN);
  }
}
