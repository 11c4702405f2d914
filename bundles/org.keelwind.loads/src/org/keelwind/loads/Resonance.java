package org.keelwind.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.response.DesignSeas;
import org.keelwind.core.response.Modes;
import org.keelwind.model.DesignValues;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.frequency.ElasticMode;
import org.keelwind.physics.frequency.RigidMode;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.waves.Jonswap;

/** The screening for resonance (7.1), with a Campbell plot. */
record Resonance(UnitModel unit, AnalysisContext context) {
  static final Rule ROTOR =
      new Rule(
          "dynamics.resonance",
          "7.1, 7.5.6.3",
          "No mode meets a harmonic of the rotor",
          "Floater, tower and drivetrain modes lie outside the ranges of 1P and of once and twice blade passing, and blade modes off every harmonic up to there at rated speed, by a margin; otherwise DLC 1.2 must show the loads.");
  static final Rule WAVES =
      new Rule(
          "dynamics.wave-resonance",
          "7.1",
          "No natural period is among the waves' peak periods",
          "No period of floater or tower lies between the shortest and the longest peak period of the site's extreme seas.");
  static final Criterion MARGIN =
      new Criterion(
          "dynamics.resonance-margin",
          "margin between a mode and a harmonic",
          0.05,
          "",
          "common practice",
          Criterion.Standing.UNVERIFIED);

  private static final double TURN = 2 * Math.PI;
  private static final double RPM = 30 / Math.PI;

  private Controller controller() {
    return unit.turbine().schedule().controller();
  }

  private int blades() {
    return TurbineStructure.of(unit).build().blades().count();
  }

  private List<ElasticMode> modes(double speed) {
    return Modes.of(unit, context).elastic(speed);
  }

  Check rotor(Check.Builder check) {
    if (unit.turbineIfAny().isEmpty()) {
      return check.notApplicable("The unit has no turbine.");
    }
    Criterion margin = context.criterion(MARGIN);
    check.using(margin);
    double rated = controller().ratedSpeed();
    int blades = blades();
    List<String> met = new ArrayList<>();
    for (ElasticMode mode : modes(rated)) {
      if (mode.part() != ElasticMode.Part.FLOATER && Double.isNaN(mode.frequency())) {
        return check.fail("The mode '" + mode.name() + "' buckles.");
      }
      boolean blade = mode.part() == ElasticMode.Part.BLADE;
      double least = blade ? rated : controller().leastSpeed();
      for (int n = 1; n <= 2 * blades; n++) {
        if ((blade || n == 1 || n % blades == 0)
            && isWithin(mode, n * least * (1 - margin.value()), n * rated * (1 + margin.value()))) {
          met.add(
              "%s at %s meets %dP"
                  .formatted(mode.name(), Figures.show(mode.frequency() / TURN, "Hz"), n));
        }
      }
    }
    if (!met.isEmpty()) {
      return check.warn(
          "Possible resonance: "
              + String.join("; ", met)
              + ". Avoid it, or show its loads in DLC 1.2 at low turbulence.");
    }
    List<String> rigid = TurbineStructure.of(unit).rigidParts();
    return rigid.isEmpty()
        ? check.pass("No mode meets a harmonic up to " + 2 * blades + "P.")
        : check.notAssessed(
            "The model lacks the stiffness or inertia of: " + String.join(", ", rigid) + ".");
  }

  /** The floater's slow modes are the waves' concern: a rotor passes them as it starts. */
  private static boolean isWithin(ElasticMode mode, double from, double to) {
    return mode.frequency() >= from && mode.frequency() <= to && mode.frequency() > TURN / 20;
  }

  /** The shortest and the longest peak period of the site's extreme seas, in s. */
  private double[] wavePeriods() {
    double[] all =
        Stream.concat(
                Stream.of(ReturnPeriod.YEARS50),
                unit.site().site().getExtremes().stream()
                    .filter(values -> values.getSignificantWaveHeight() != null)
                    .map(DesignValues::getReturnPeriod)
                    .filter(Objects::nonNull))
            .flatMap(period -> DesignSeas.extreme(unit.site(), period, 0).stream())
            .mapToDouble(Jonswap::period)
            .sorted()
            .toArray();
    return new double[] {all[0], all[all.length - 1]};
  }

  Check waves(Check.Builder check) {
    double[] range = wavePeriods();
    Map<String, Double> periods = new LinkedHashMap<>();
    List<RigidMode> rigid = Modes.of(unit, context).rigid();
    for (int i = 0; i < rigid.size(); i++) {
      periods.put(Modes.FREEDOMS.get(i), rigid.get(i).period());
    }
    modes(0).stream()
        .filter(mode -> mode.part() == ElasticMode.Part.TOWER)
        .forEach(mode -> periods.putIfAbsent(mode.name(), TURN / mode.frequency()));
    if (periods.containsValue(Double.NaN)) {
      return check.notAssessed("A mode is unstable, so it has no period.");
    }
    List<String> met =
        periods.entrySet().stream()
            .filter(entry -> entry.getValue() >= range[0] && entry.getValue() <= range[1])
            .map(entry -> entry.getKey() + " at " + Figures.show(entry.getValue(), "s"))
            .toList();
    String band =
        "the peak periods of " + Figures.show(range[0]) + " to " + Figures.show(range[1], "s");
    return met.isEmpty()
        ? check.pass("No natural period is among " + band + ".")
        : check.warn(
            "Among "
                + band
                + ": "
                + String.join(", ", met)
                + ". The load cases must include a sea at that period.");
  }

  /** The modes up to a little over twice blade passing, straight between rest and rated speed. */
  Chart campbell() {
    double rated = controller().ratedSpeed();
    double[] speeds = {0, rated * RPM};
    double top = 2 * blades() * rated / TURN;
    List<Chart.Curve> curves = new ArrayList<>();
    for (int n : IntStream.of(1, blades(), 2 * blades()).distinct().toArray()) {
      curves.add(line(n + "P", speeds, 0, n * rated / TURN));
    }
    List<ElasticMode> still = modes(0);
    List<ElasticMode> running = modes(rated);
    Map<String, Integer> seen = new HashMap<>();
    for (int k = 0; k < running.size(); k++) {
      ElasticMode mode = running.get(k);
      if (isWithin(mode, 0, 1.2 * top * TURN)) {
        int count = seen.merge(mode.name(), 1, Integer::sum);
        String name = mode.name() + (count == 1 ? "" : " (" + count + ")");
        curves.add(line(name, speeds, still.get(k).frequency() / TURN, mode.frequency() / TURN));
      }
    }
    double least = controller().leastSpeed() * RPM;
    curves.add(line("least rotor speed", new double[] {least, least}, 0, top));
    if (unit.site().site().getExtremes().stream()
        .anyMatch(values -> values.getReturnPeriod() == ReturnPeriod.YEARS50)) {
      double[] range = wavePeriods();
      curves.add(line("shortest wave peak", speeds, 1 / range[0], 1 / range[0]));
      curves.add(line("longest wave peak", speeds, 1 / range[1], 1 / range[1]));
    }
    return new Chart(
        "campbell",
        "Campbell plot",
        Chart.Kind.PLAIN,
        new Chart.Axis("rotor speed", "rpm"),
        new Chart.Axis("frequency", "Hz"),
        curves);
  }

  private static Chart.Curve line(String name, double[] x, double from, double to) {
    return Chart.Curve.of(name, Chart.Style.LINE, x, new double[] {from, to});
  }
}
