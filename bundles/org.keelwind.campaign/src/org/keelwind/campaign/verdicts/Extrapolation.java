package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.summary.Names;

/** Holds the 50-year blade loads of DLC 1.1 against those of DLC 1.3 (7.4.2). */
final class Extrapolation {
  static final Rule RULE =
      new Rule(
          "ultimate.extrapolation",
          "7.4.2",
          "Extreme turbulence covers the extrapolated blade loads",
          "For the root moments in and out of the rotor's plane: γf × the largest 50-year load of DLC 1.1 ≤ γf × the largest characteristic load of DLC 1.3. At each wind speed a three-parameter Weibull distribution is fitted to the maxima of one-minute blocks, and these are added by their probabilities. If it does not hold, the rotor and nacelle must be designed for the loads of DLC 1.1, which is a warning.");

  private static final List<String> LABELS =
      List.of("in-plane root moment", "out-of-plane root moment", "tip deflection");
  private static final int MOMENTS = 2;

  /** For each load, its highest and then its lowest. */
  private final List<Gauge> gauges = new ArrayList<>();

  Extrapolation() {
    Predicate<Dlc> scope = dlc -> dlc == Dlc.D1_1 || dlc == Dlc.D1_3;
    for (int i = 0; i < LABELS.size(); i++) {
      String unit = i < MOMENTS ? "N m" : "m";
      gauges.add(Gauge.high(LABELS.get(i), unit, scope, Names.BLADE.get(i)));
      gauges.add(Gauge.low(LABELS.get(i), unit, scope, Names.BLADE.get(i)));
    }
  }

  List<Gauge> gauges() {
    return gauges;
  }

  private static double design(Reading reading) {
    return reading.loadCase().loadFactor().value() * Math.abs(reading.value());
  }

  /** Of either sign. */
  private Optional<Reading> largest(Survey survey, int load, Dlc dlc) {
    return gauges.subList(2 * load, 2 * load + 2).stream()
        .flatMap(gauge -> survey.readings(gauge).stream())
        .filter(reading -> reading.dlc() == dlc)
        .max(Comparator.comparingDouble(Extrapolation::design));
  }

  Check check(Check.Builder check, Survey survey, Criterion period) {
    Grounds grounds = survey.grounds(gauges.subList(0, 2 * MOMENTS));
    Optional<List<Reading>> worst =
        IntStream.range(0, MOMENTS)
            .mapToObj(
                load ->
                    Stream.of(Dlc.D1_1, Dlc.D1_3)
                        .flatMap(dlc -> largest(survey, load, dlc).stream())
                        .toList())
            .filter(pair -> pair.size() == 2)
            .max(Comparator.comparingDouble(pair -> design(pair.get(0)) / design(pair.get(1))));
    if (worst.isEmpty()) {
      return grounds.withoutFigures(check);
    }
    Reading extrapolated = worst.get().get(0);
    Reading turbulent = worst.get().get(1);
    check
        .using(period, extrapolated.loadCase().loadFactor(), turbulent.loadCase().loadFactor())
        .input("extrapolated load", extrapolated.value(), "N m")
        .input("characteristic load of DLC 1.3", turbulent.value(), "N m")
        .compare(design(extrapolated), design(turbulent), "N m");
    return grounds.advise(
        check,
        "The design %s is %s in DLC 1.1 (%s) and %s in DLC 1.3 (run %s).%s"
            .formatted(
                extrapolated.gauge().label(),
                Figures.show(design(extrapolated), "N m"),
                extrapolated.method(),
                Figures.show(design(turbulent), "N m"),
                turbulent.run().id(),
                design(extrapolated) > design(turbulent)
                    ? " Design the rotor and nacelle for the loads of DLC 1.1."
                    : ""));
  }

  Table table(Keys keys, Survey survey) {
    Table.Builder table =
        keys.table("extrapolation", "Blade loads of DLC 1.1, extrapolated")
            .column("load", "")
            .column("unit", "")
            .column("extrapolated", "")
            .column("standard error", "")
            .column("design", "")
            .column("design of DLC 1.3", "");
    for (int load = 0; load < LABELS.size(); load++) {
      double turbulent =
          largest(survey, load, Dlc.D1_3).map(Extrapolation::design).orElse(Double.NaN);
      largest(survey, load, Dlc.D1_1)
          .ifPresent(
              found ->
                  table.row(
                      found.gauge().label(),
                      found.gauge().unit(),
                      found.value(),
                      found.estimate().error(),
                      design(found),
                      turbulent));
    }
    return table.build();
  }
}
