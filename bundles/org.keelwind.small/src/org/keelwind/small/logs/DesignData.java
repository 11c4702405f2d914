package org.keelwind.small.logs;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.small.Lines;
import org.keelwind.small.Sheet;
import org.keelwind.small.loads.Machine;
import org.keelwind.small.model.SmallTurbine;

/** Holds the design data, on which all simplified loads rest, against the power test. */
final class DesignData {
  static final Rule RULE =
      new Rule(
          "small.data",
          "IEC 61400-2, 9.2",
          "The design data cover what was measured",
          "Power, speed and their ratio at 1.4 Vave, from bins of 30 or more rows, are not above the stated ones, and no logged speed is above the stated maximum.");
  static final Criterion TOLERANCE =
      new Criterion(
          "small.data.tolerance",
          "measured over stated design data",
          1.02,
          "",
          "Keelwind's allowance for rounding; the standard gives none",
          Standing.UNVERIFIED);

  private static final int LEAST_ROWS = 30;

  private DesignData() {}

  static Check check(AnalysisContext context, SmallTurbine turbine, Log log, Sheet sheet) {
    Machine machine = Machine.of(turbine);
    Check.Builder check = RULE.on(machine.drive());
    double fastest =
        log.samples().stream()
            .mapToDouble(Sample::rotorSpeed)
            .filter(Double::isFinite)
            .max()
            .orElseThrow(
                () -> new NotAssessedException("The log of the power test has no rotor speed."));
    if (fastest > machine.maxSpeed()) {
      return check
          .compare(rpm(fastest), rpm(machine.maxSpeed()), "rpm")
          .fail(
              "The log reaches "
                  + Figures.show(rpm(fastest), "rpm")
                  + ", above the stated maximum.");
    }
    double wind = machine.climate().design();
    List<Bin> near =
        Bin.of(log.usable().stream().filter(one -> Double.isFinite(one.rotorSpeed())).toList())
            .stream()
            .filter(
                bin ->
                    bin.samples().size() >= LEAST_ROWS
                        && Math.abs(bin.centre() - wind) <= 1.5 * Bin.WIDTH)
            .toList();
    double power = at(near, Sample::power, wind);
    double speed = at(near, Sample::rotorSpeed, wind);
    if (Double.isNaN(power)) {
      return check.notAssessed(
          "The log lacks bins of 30 rows on both sides of " + Figures.show(wind, "m/s") + ".");
    }
    sheet.value("measuredDesignPower", power, "W").value("measuredDesignSpeed", rpm(speed), "rpm");
    double powerRatio = power / machine.power();
    double speedRatio = speed / machine.speed();
    Criterion tolerance = context.criterion(TOLERANCE);
    return check
        .using(tolerance)
        .compare(
            Math.max(Math.max(powerRatio, speedRatio), powerRatio / speedRatio),
            tolerance.value(),
            "")
        .judge(
            "At %s the log gives %s and %s; stated are %s and %s."
                .formatted(
                    Figures.show(wind, "m/s"),
                    Figures.show(power, "W"),
                    Figures.show(rpm(speed), "rpm"),
                    Figures.show(machine.power(), "W"),
                    Figures.show(rpm(machine.speed()), "rpm")));
  }

  private static double at(List<Bin> bins, ToDoubleFunction<Sample> figure, double wind) {
    return Lines.at(
        bins.stream().mapToDouble(bin -> bin.mean(Sample::wind)).toArray(),
        bins.stream().mapToDouble(bin -> bin.mean(figure)).toArray(),
        wind);
  }

  private static double rpm(double speed) {
    return speed * 30 / Math.PI;
  }
}
