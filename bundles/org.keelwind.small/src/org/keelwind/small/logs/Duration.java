package org.keelwind.small.logs;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;
import org.keelwind.small.Sheet;
import org.keelwind.small.SmallAnalysis;
import org.keelwind.small.model.DurationTest;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.small.wind.Climate;

/** The duration test of 9.4 and G.4. */
public final class Duration extends SmallAnalysis {
  private static final String CLAUSE = "IEC 61400-2, 9.4.1";
  private static final Rule LENGTH =
      new Rule(
          "small.duration",
          CLAUSE + " and G.4.1",
          "The duration test ran long enough",
          "Six calendar months; hours of positive power in any wind, from 1.2 Vave and from 1.8 Vave; hours of normal operation from 15 m/s.");
  private static final Rule FRACTION =
      new Rule(
          "small.availability",
          "IEC 61400-2, 9.4.2.2",
          "The turbine operated reliably",
          "(TT − TN − TU − TE) / (TT − TU − TE) ≥ 90 %, where gaps in the log are unknown time. A pass needs as much known time as the test needs production.");
  private static final Rule INSPECTION =
      new Rule(
          "small.inspection",
          "IEC 61400-2, 9.4.2.1 and 9.4.3",
          "The test left the turbine sound",
          "The testers state that there was no major failure, significant wear or excessive vibration.");
  private static final Criterion MONTHS = least("months", "length of the test", 6, "month", CLAUSE);
  private static final Criterion ANY_WIND =
      least("production", "production in any wind", 2500, "h", CLAUSE);
  private static final Criterion MODERATE =
      least("moderate", "production from 1.2 Vave", 250, "h", CLAUSE);
  private static final Criterion STRONG =
      least("strong", "production from 1.8 Vave", 25, "h", CLAUSE);
  private static final Criterion HIGH =
      least("high", "normal operation from 15 m/s", 25, "h", "IEC 61400-2, G.4.1");
  private static final Criterion OPERATING =
      least("fraction", "operating fraction", 0.9, "", "IEC 61400-2, 9.4.2.1");
  private static final double HIGH_WIND = 15;

  /** So that 9 m/s counts as 1.2 × 7.5 m/s, whatever the rounding. */
  private static final double ROUNDING = 1e-9;

  private static Criterion least(
      String id, String title, double value, String unit, String source) {
    return new Criterion("small.duration." + id, title, value, unit, source, Standing.TEXT);
  }

  @Override
  public List<Rule> rules() {
    return List.of(LENGTH, FRACTION, INSPECTION, Degradation.RULE);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(MONTHS, ANY_WIND, MODERATE, STRONG, HIGH, OPERATING, Degradation.LOSS);
  }

  @Override
  protected void assess(AnalysisContext context, SmallTurbine turbine, Sheet sheet)
      throws InputException {
    DurationTest test =
        Inputs.required(turbine, Literals.SMALL_TURBINE__DURATION_TEST, DurationTest.class);
    sheet.check(inspection(test));
    Log log = Log.read(context, turbine, test, sheet);
    sheet.check(FRACTION, test, () -> fraction(context, test, log, sheet));
    sheet.check(Degradation.check(context, test, log, sheet));
    winds(log, sheet);
    double mean = Climate.of(turbine).mean();
    var goals = new Goals(context, test, sheet);
    goals.reach(MONTHS, "months", months(log));
    goals.reach(ANY_WIND, "productionHours", log.hours(Duration::produces));
    goals.reach(MODERATE, "moderateWindHours", producing(log, 1.2 * mean));
    goals.reach(STRONG, "strongWindHours", producing(log, 1.8 * mean));
    if (log.hasStatus()) {
      goals.reach(
          HIGH,
          "highWindHours",
          log.hours(one -> one.state() == Sample.State.NORMAL && one.wind() >= HIGH_WIND));
    } else {
      goals.reach(HIGH, "highWindHours", producing(log, HIGH_WIND));
    }
  }

  private record Goals(AnalysisContext context, DurationTest test, Sheet sheet) {
    void reach(Criterion standard, String key, double reached) {
      Criterion goal = context.criterion(standard);
      sheet.value(key, reached, goal.unit());
      sheet.check(
          LENGTH
              .on(test)
              .using(goal)
              .compare(goal.value(), reached, goal.unit())
              .judge("The %s is %s.".formatted(goal.title(), Figures.show(reached, goal.unit()))));
    }
  }

  private static boolean produces(Sample sample) {
    return sample.state() == Sample.State.NORMAL && sample.power() > 0;
  }

  private static double producing(Log log, double leastWind) {
    return log.hours(one -> produces(one) && one.wind() >= leastWind - ROUNDING);
  }

  /** Calendar months from the first production to the end of the last. */
  private static double months(Log log) {
    var times =
        log.samples().stream()
            .filter(Duration::produces)
            .mapToDouble(Sample::time)
            .summaryStatistics();
    if (times.getCount() == 0) {
      return 0;
    }
    var start = Instant.ofEpochSecond(Math.round(times.getMin())).atOffset(ZoneOffset.UTC);
    long end = Math.round(times.getMax() + log.interval());
    int whole = 0;
    while (start.plusMonths(whole + 1L).toEpochSecond() <= end) {
      whole++;
    }
    double from = start.plusMonths(whole).toEpochSecond();
    return whole + (end - from) / (start.plusMonths(whole + 1L).toEpochSecond() - from);
  }

  /** (52). */
  private static Check fraction(AnalysisContext context, DurationTest test, Log log, Sheet sheet) {
    if (!log.hasStatus()) {
      throw new NotAssessedException(
          test, "has no status column, so a fault cannot be told from a calm");
    }
    double total = (log.end() - log.start()) / Log.HOUR;
    double normal = log.hours(one -> one.state() == Sample.State.NORMAL);
    double faulty = log.hours(one -> one.state() == Sample.State.FAULT);
    double excluded = log.hours(one -> one.state() == Sample.State.EXCLUDED);
    double unknown = Math.max(0, total - normal - faulty - excluded);
    if (normal + faulty == 0) {
      throw new NotAssessedException(test, "has only unknown and excluded time");
    }
    double fraction = normal / (normal + faulty);
    sheet
        .value("totalHours", total, "h")
        .value("faultHours", faulty, "h")
        .value("unknownHours", unknown, "h")
        .value("excludedHours", excluded, "h")
        .value("operatingFraction", fraction, "");
    Criterion least = context.criterion(OPERATING);
    double unread = log.hours(one -> one.state() == Sample.State.UNREAD);
    if (fraction >= least.value() && normal / (normal + faulty + unread) < least.value()) {
      throw new NotAssessedException(
          test,
          "has "
              + Figures.show(unread, "h")
              + " whose status is no number; as faults they would fail it, so give them a code");
    }
    double needed = context.criterion(ANY_WIND).value();
    if (fraction >= least.value() && normal + faulty < needed) {
      throw new NotAssessedException(
          test,
          "has %s of known time, too little to show reliability; the test needs %s"
              .formatted(Figures.show(normal + faulty, "h"), Figures.show(needed, "h")));
    }
    return FRACTION
        .on(test)
        .using(least)
        .input("TT", total, "h")
        .input("TN", faulty, "h")
        .input("TU", unknown, "h")
        .input("TE", excluded, "h")
        .compare(least.value(), fraction, "")
        .judge(
            "It operated for %s of the time; %s of %s are unknown."
                .formatted(
                    Figures.show(100 * fraction, "%"),
                    Figures.show(unknown, "h"),
                    Figures.show(total, "h")));
  }

  private static Check inspection(DurationTest test) {
    List<EAttribute> findings =
        List.of(
            Literals.DURATION_TEST__MAJOR_FAILURE,
            Literals.DURATION_TEST__SIGNIFICANT_WEAR,
            Literals.DURATION_TEST__EXCESSIVE_VIBRATION);
    String found = words(findings, one -> Boolean.TRUE.equals(test.eGet(one)));
    String open = words(findings, one -> !test.eIsSet(one));
    Check.Builder check = INSPECTION.on(test);
    if (!found.isEmpty()) {
      return check.fail("The test found: " + found + ".");
    }
    return open.isEmpty()
        ? check.pass(
            "As stated, there was no major failure, significant wear or excessive vibration.")
        : check.notAssessed("The test does not say whether it found: " + open + ".");
  }

  private static String words(List<EAttribute> findings, Predicate<EAttribute> chosen) {
    return findings.stream().filter(chosen).map(Elements::words).collect(Collectors.joining(", "));
  }

  /** What 9.4.1 asks the test's report to state. */
  private static void winds(Log log, Sheet sheet) {
    log.samples().stream()
        .mapToDouble(Sample::gust)
        .filter(Double::isFinite)
        .max()
        .ifPresent(gust -> sheet.value("highestWindSpeed", gust, "m/s"));
    log.samples().stream()
        .filter(one -> Bin.indexOf(one.wind()) == Bin.indexOf(HIGH_WIND) && one.deviation() >= 0)
        .mapToDouble(one -> one.deviation() / one.wind())
        .average()
        .ifPresent(intensity -> sheet.value("turbulenceAt15", intensity, ""));
  }
}
