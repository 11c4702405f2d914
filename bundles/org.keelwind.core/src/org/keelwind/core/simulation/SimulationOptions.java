package org.keelwind.core.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.Start;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rotor.Controller;

/** The options of {@code simulate}, and the scenario that they set. */
public final class SimulationOptions {
  private static final List<String> NO_YES = List.of("no", "yes");

  /** A week, in s. */
  private static final double LONGEST = 604_800;

  public static final Option<Double> DURATION =
      Option.number("duration", "S", 0.1, LONGEST, "Simulated time in s. Default: 600.");
  public static final Option<Double> SKIP =
      Option.number("skip", "S", 0, LONGEST, "Leave this start out of the statistics. Default: 0.");
  private static final Option<Integer> SEED =
      Option.integer(
          "seed", Integer.MIN_VALUE, Integer.MAX_VALUE, "Of wind and waves. Default: 1.");
  private static final Option<Pose> START =
      Poses.option("start", "At time 0, in m and degrees. Default: the equilibrium.");
  private static final Option<double[]> START_ROTOR =
      Option.numbers(
          "start-rotor",
          "RPM,PITCH",
          "Rotor speed and blade pitch at time 0. Default: the steady ones.");
  private static final Option<String> ROTOR =
      Option.choice(
          "rotor",
          Words.of(Operation.State.class),
          "Default: locked without wind, else producing from cut-in to cut-out, else idling.");
  private static final Option<Double> YAW_ERROR =
      Option.number("yaw-error", "DEG", -180, 180, "Of the wind from the nacelle. Default: 0.");
  private static final Option<Double> STEP =
      Option.number("step", "S", 0.001, 0.1, "Time step in s. Default: 0.05, or 0.025 on tendons.");
  private static final Option<String> RIGID =
      Option.choice("rigid", NO_YES, "Rigid tower, shaft and blades.");
  private static final Option<String> FIRST_ORDER =
      Option.choice("first-order", NO_YES, "No second-order wave loads.");
  private static final Option<String> QUASI_STATIC =
      Option.choice("quasi-static", NO_YES, "Lines without mass or drag.");
  private static final Option<String> STRIP_THEORY =
      Option.choice("strip-theory", NO_YES, "Leave out the potential-flow coefficients.");
  private static final Option<String> FOULED =
      Option.choice("fouled", NO_YES, "With the site's marine growth.");

  /** Those that are yes or no, which a command line gives without a value. */
  public static final List<Option<String>> SWITCHES =
      List.of(RIGID, FIRST_ORDER, QUASI_STATIC, STRIP_THEORY, FOULED);

  public static final List<Option<?>> ALL =
      Stream.<List<? extends Option<?>>>of(
              List.of(DURATION),
              WeatherOptions.ALL,
              List.of(SEED, START, START_ROTOR, ROTOR, YAW_ERROR),
              EventOptions.ALL,
              SWITCHES,
              List.of(STEP, SKIP, Farm.UNIT))
          .<Option<?>>flatMap(List::stream)
          .toList();

  private SimulationOptions() {}

  /**
   * The run that the options ask of a unit.
   *
   * @throws UsageException for options that do not go together
   */
  public static Scenario scenario(AnalysisContext context, UnitModel unit) {
    double duration = context.option(DURATION).orElse(600.0);
    if (context.option(SKIP).orElse(0.0) >= duration) {
      throw new UsageException("--skip must be less than the duration");
    }
    WindCase wind = WeatherOptions.wind(context, unit);
    Start.Spin spin =
        context
            .option(START_ROTOR)
            .map(given -> new Start.Spin(given[0] * Math.PI / 30, Math.toRadians(given[1])))
            .orElse(null);
    Operation.State state =
        context
            .option(ROTOR)
            .map(word -> Words.parse(Operation.State.class, word))
            .orElseGet(() -> usualState(unit, wind, spin != null));
    if (spin != null
        && spin.speed() != 0
        && (state == Operation.State.LOCKED || state == Operation.State.PARKED)) {
      throw new UsageException("--start-rotor turns a rotor that is " + Words.of(state));
    }
    return new Scenario(
        duration,
        context.option(SEED).orElse(1),
        wind,
        WeatherOptions.sea(context),
        new Operation(state, Math.toRadians(context.option(YAW_ERROR).orElse(0.0)), 0),
        EventOptions.events(context, unit, duration),
        isOn(context, FOULED) ? Fouling.GROWN : Fouling.CLEAN,
        new Start(context.option(START).orElse(null), spin),
        new Fidelity(
            context.option(STEP).orElse(Fidelity.fullFor(unit).step()),
            !isOn(context, RIGID),
            !isOn(context, QUASI_STATIC),
            !isOn(context, FIRST_ORDER),
            !isOn(context, STRIP_THEORY)));
  }

  private static boolean isOn(AnalysisContext context, Option<String> option) {
    return context.option(option).filter("yes"::equals).isPresent();
  }

  private static Operation.State usualState(UnitModel unit, WindCase wind, boolean spun) {
    if (unit.turbineIfAny().isEmpty() || wind instanceof WindCase.Vacuum && !spun) {
      return Operation.State.LOCKED;
    }
    WindCase base = wind instanceof WindCase.Gusting gusting ? gusting.base() : wind;
    if (base instanceof WindCase.Modelled modelled && !spun) {
      Controller range = unit.turbine().schedule().controller();
      if (modelled.speed() < range.cutIn() || modelled.speed() > range.cutOut()) {
        return Operation.State.IDLING;
      }
    }
    return Operation.State.PRODUCING;
  }
}
