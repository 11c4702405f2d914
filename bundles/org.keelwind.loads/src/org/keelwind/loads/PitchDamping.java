package org.keelwind.loads;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.response.Modes;
import org.keelwind.core.simulation.control.ControlModel;
import org.keelwind.physics.control.LinearControl;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.frequency.RigidMode;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.Schedule;
import org.keelwind.physics.statics.Freedom;

/**
 * The damping of the floater's fore-aft modes with the controller in the loop (clause 8), as shares
 * of critical at each wind speed in m/s. Drag is left out, as small motions have none.
 *
 * @param pitch the lesser of the pitch and the roll mode, each with the wind along it
 */
record PitchDamping(double[] winds, double[] pitch, double[] surge) implements Lasting {
  static final Rule RULE =
      new Rule(
          "dynamics.pitch-damping",
          "8",
          "The controller does not feed the floater's pitching",
          "From cut-in to cut-out, the damping of the pitch and roll modes by the controlled rotor and the water without drag > 0; otherwise coupled runs must show that the motion stays bounded.");

  /** Above the rated wind, in m/s, where the thrust falls most steeply. */
  private static final double[] ABOVE_RATED = {0.1, 0.3, 0.6, 1, 1.5};

  private static final double STEP = 2;

  static PitchDamping of(UnitModel unit, AnalysisContext context) {
    return context.shared(PitchDamping.class, unit, () -> sweep(unit, context));
  }

  private static PitchDamping sweep(UnitModel unit, AnalysisContext context) {
    Modes modes = Modes.of(unit, context);
    Schedule schedule = unit.turbine().schedule();
    double cutOut = schedule.controller().cutOut();
    double rated = schedule.ratedWindSpeed().orElse(cutOut);
    double[] winds =
        DoubleStream.concat(
                DoubleStream.iterate(
                    schedule.controller().cutIn(), v -> v < cutOut + STEP, v -> v + STEP),
                Arrays.stream(ABOVE_RATED).map(above -> rated + above))
            .map(wind -> Math.min(wind, cutOut))
            .sorted()
            .distinct()
            .toArray();
    var found = new PitchDamping(winds, new double[winds.length], new double[winds.length]);
    Vec3 hub = unit.loading().towerBase().plus(Vec3.Z.times(unit.turbine().hubHeight()));
    for (int i = 0; i < winds.length; i++) {
      LinearControl control = ControlModel.of(context, unit).linearAt(winds[i]);
      ToDoubleFunction<Freedom> ratio =
          freedom -> {
            RigidMode mode = modes.rigid().get(freedom.ordinal());
            return mode.dampingRatio(
                modes.body(), Impedance.ofRotor(control, hub, mode.headingOf(hub)));
          };
      found.pitch[i] =
          Math.min(ratio.applyAsDouble(Freedom.PITCH), ratio.applyAsDouble(Freedom.ROLL));
      found.surge[i] = ratio.applyAsDouble(Freedom.SURGE);
    }
    return found;
  }

  static Check check(Check.Builder check, UnitModel unit, AnalysisContext context) {
    return unit.turbineIfAny().isEmpty()
        ? check.notApplicable("The unit has no turbine.")
        : of(unit, context).judge(check);
  }

  private Check judge(Check.Builder check) {
    if (Arrays.stream(pitch).anyMatch(Double::isNaN)) {
      return check.notAssessed("The unit has no stable mode of pitch or roll.");
    }
    int worst = least(pitch);
    check.input("wind", winds[worst], "m/s").input("damping ratio", pitch[worst], "");
    String found =
        "The least damping of pitch is "
            + describe(pitch)
            + ", and of surge "
            + describe(surge)
            + ", without drag. The tower's bending and yaw are not looked at.";
    return pitch[worst] > 0
        ? check.pass(found)
        : check.warn(
            found
                + " The controller feeds the pitching: lower its gains or add floating feedback, or show by coupled runs that drag bounds it.");
  }

  private static int least(double[] values) {
    int least = 0;
    for (int i = 1; i < values.length; i++) {
      least = values[i] < values[least] ? i : least;
    }
    return least;
  }

  private String describe(double[] ratios) {
    int at = least(ratios);
    return Double.isNaN(ratios[at])
        ? "unknown"
        : Figures.show(100 * ratios[at]) + " % of critical at " + Figures.show(winds[at], "m/s");
  }

  Chart chart() {
    return new Chart(
        "damping",
        "Damping with the controller in the loop",
        Chart.Kind.PLAIN,
        new Chart.Axis("wind", "m/s"),
        new Chart.Axis("share of critical", ""),
        List.of(
            Chart.Curve.of("pitch", Chart.Style.LINE, winds, pitch),
            Chart.Curve.of("surge", Chart.Style.LINE, winds, surge)));
  }
}
