package org.keelwind.blades.power;

import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__CONTROL;
import static org.keelwind.blades.model.BladesPackage.Literals.PITCH_STEP__PITCH;
import static org.keelwind.blades.model.BladesPackage.Literals.PITCH_STEP__ROTOR_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__CUT_IN_WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__CUT_OUT_WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__EFFICIENCY;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__FEATHER_PITCH;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__FINE_PITCH;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__MIN_PITCHES;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__MIN_ROTOR_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__PEAK_THRUST_SHARE;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__RATED_POWER;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__RATED_ROTOR_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__TIP_SPEED_RATIO;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__TORQUE_CONSTANT;
import static org.keelwind.model.KeelwindPackage.Literals.CONTROLLER__TORQUE_RAMP_END;
import static org.keelwind.model.KeelwindPackage.Literals.TURBINE__CONTROLLER;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.model.PitchStep;
import org.keelwind.blades.model.PowerControl;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindFactory;

/** How a rotor is run: its controller's settings, with the options of the run in their place. */
public final class Operation {
  private static final List<String> CONTROLS =
      List.of("variable-speed", "fixed-speed", "passive-pitch");
  static final Option<String> CONTROL =
      Option.choice("control", CONTROLS, "Default: the blade design's, or else variable speed.");
  static final Option<Double> SPEED =
      Option.number(
          "rotor-speed", "RPM", 0.1, 3000, "The fixed or highest speed. Default: the rated speed.");
  static final Option<Double> PITCH =
      Option.number("pitch", "DEG", -30, 60, "Default: the fine pitch.");
  static final Option<Double> POWER =
      Option.number("rated-power", "W", 1, 1e8, "Default: the controller's.");
  static final Option<double[]> PASSIVE =
      Option.numbers(
              "passive",
              "RPM,DEG",
              "A row of the passive pitch schedule. Default: the blade design's rows.")
          .repeatable();

  static final double RPM = Math.PI / 30;
  private static final double CUT_IN = 3;
  private static final double CUT_OUT = 25;

  private final Blade blade;
  private final Controller controller;

  public Operation(Blade blade) {
    this.blade = blade;
    controller =
        Objects.requireNonNullElseGet(
            blade.turbine().getController(), KeelwindFactory.eINSTANCE::createController);
  }

  public PowerControl control() {
    PowerControl stated =
        Inputs.optional(blade.design(), BLADE_DESIGN__CONTROL, PowerControl.class)
            .orElse(PowerControl.VARIABLE_SPEED);
    return blade
        .context()
        .option(CONTROL)
        .map(
            name ->
                List.of(
                        PowerControl.VARIABLE_SPEED,
                        PowerControl.FIXED_SPEED,
                        PowerControl.PASSIVE_PITCH)
                    .get(CONTROLS.indexOf(name)))
        .orElse(stated);
  }

  /** For a verdict, which must not rest on the stand-ins that a power curve may use. */
  public Operation complete() {
    Inputs.required(blade.turbine(), TURBINE__CONTROLLER, Controller.class);
    Inputs.number(controller, CONTROLLER__CUT_IN_WIND_SPEED);
    Inputs.number(controller, CONTROLLER__CUT_OUT_WIND_SPEED);
    if (control() != PowerControl.FIXED_SPEED) {
      Inputs.number(controller, CONTROLLER__RATED_POWER);
      Inputs.number(controller, CONTROLLER__EFFICIENCY);
    }
    if (control() != PowerControl.PASSIVE_PITCH) {
      Inputs.number(controller, CONTROLLER__RATED_ROTOR_SPEED);
    }
    return this;
  }

  /** Says what stands in for settings that are unset. */
  public void noteAssumptions(Result.Builder result) {
    if (!controller.eIsSet(CONTROLLER__CUT_IN_WIND_SPEED)
        || !controller.eIsSet(CONTROLLER__CUT_OUT_WIND_SPEED)) {
      result.note(
          "The range of operation is not set; it is taken as %s to %s."
              .formatted(Figures.show(cutIn()), Figures.show(cutOut(), "m/s")));
    }
    if (!controller.eIsSet(CONTROLLER__EFFICIENCY)) {
      result.note("The efficiency is not set, so power and energy are those of the shaft.");
    }
    if (control() != PowerControl.FIXED_SPEED && Double.isInfinite(ratedShaftPower())) {
      result.note("The rated power is not set, so the generator takes all that the rotor gives.");
    }
    if (controller.eIsSet(CONTROLLER__PEAK_THRUST_SHARE)
        && !controller.eIsSet(CONTROLLER__MIN_PITCHES)) {
      result.note(
          "Peak shaving that is only tuned, and not in the controller's table, is left out.");
    }
  }

  public double cutIn() {
    return Inputs.number(controller, CONTROLLER__CUT_IN_WIND_SPEED, CUT_IN);
  }

  public double cutOut() {
    double cutOut = Inputs.number(controller, CONTROLLER__CUT_OUT_WIND_SPEED, CUT_OUT);
    if (cutOut <= cutIn()) {
      throw new NotAssessedException(
          controller, "has a cut-out wind speed that is not above its cut-in wind speed");
    }
    return cutOut;
  }

  public double finePitch() {
    return blade
        .context()
        .option(PITCH)
        .map(Math::toRadians)
        .orElseGet(() -> Inputs.number(controller, CONTROLLER__FINE_PITCH, 0));
  }

  /** Blades without active pitch stand as they run, unless the controller has a feather pitch. */
  public double parkedPitch() {
    double standing =
        switch (control()) {
          case FIXED_SPEED -> finePitch();
          case PASSIVE_PITCH -> finePitch() + passivePitch().at(0);
          default -> Math.PI / 2;
        };
    return Inputs.number(controller, CONTROLLER__FEATHER_PITCH, standing);
  }

  /** The controller's, or else the best at the fine pitch. */
  public double tipSpeedRatio(Coefficients rotor) {
    return Inputs.optionalNumber(controller, CONTROLLER__TIP_SPEED_RATIO)
        .orElseGet(() -> rotor.bestRatio(finePitch()));
  }

  /** Empty where the controller holds a tip-speed ratio instead, or has neither. */
  OptionalDouble torqueConstant() {
    return controller.eIsSet(CONTROLLER__TIP_SPEED_RATIO)
        ? OptionalDouble.empty()
        : Inputs.optionalNumber(controller, CONTROLLER__TORQUE_CONSTANT);
  }

  /** The generator's torque below rated power: k·speed², after a ramp up from the least speed. */
  DoubleUnaryOperator torque(double constant) {
    double start = minSpeed();
    double end =
        torqueConstant().isPresent()
            ? Inputs.number(controller, CONTROLLER__TORQUE_RAMP_END, 0)
            : 0;
    return speed ->
        speed < end && start < end
            ? constant * end * end * Math.max(0, speed - start) / (end - start)
            : constant * speed * speed;
  }

  double efficiency() {
    return Inputs.number(controller, CONTROLLER__EFFICIENCY, 1);
  }

  /** Infinite if it is not set. */
  double ratedShaftPower() {
    return blade
            .context()
            .option(POWER)
            .orElseGet(
                () -> Inputs.number(controller, CONTROLLER__RATED_POWER, Double.POSITIVE_INFINITY))
        / efficiency();
  }

  double minSpeed() {
    return Math.min(ratedSpeed(), Inputs.number(controller, CONTROLLER__MIN_ROTOR_SPEED, 0));
  }

  /** Infinite if it is not set, which a fixed speed must be. */
  double ratedSpeed() {
    double speed =
        blade
            .context()
            .option(SPEED)
            .map(rpm -> rpm * RPM)
            .orElseGet(
                () ->
                    Inputs.number(
                        controller, CONTROLLER__RATED_ROTOR_SPEED, Double.POSITIVE_INFINITY));
    if (Double.isInfinite(speed) && control() == PowerControl.FIXED_SPEED) {
      throw new NotAssessedException(blade.turbine(), "has no rated rotor speed to run at");
    }
    return speed;
  }

  /** The least pitch by wind speed. */
  DoubleUnaryOperator leastPitch() {
    double fine = finePitch();
    if (!controller.eIsSet(CONTROLLER__MIN_PITCHES)) {
      return wind -> fine;
    }
    Polyline table =
        Polyline.of(controller, CONTROLLER__MIN_PITCH_WIND_SPEEDS, CONTROLLER__MIN_PITCHES);
    return wind -> Math.max(fine, table.at(wind));
  }

  /** The added pitch by rotor speed. */
  Polyline passivePitch() {
    List<double[]> typed = blade.context().values(PASSIVE);
    List<PitchStep> steps = blade.design().getPassivePitch();
    Polyline schedule =
        typed.isEmpty()
            ? Polyline.of(
                steps,
                step -> Inputs.number(step, PITCH_STEP__ROTOR_SPEED),
                step -> Inputs.number(step, PITCH_STEP__PITCH))
            : Polyline.of(typed, row -> row[0] * RPM, row -> Math.toRadians(row[1]));
    if (typed.isEmpty() && steps.isEmpty() || !schedule.isInOrder()) {
      throw new NotAssessedException(
          blade.owner(), "needs a passive pitch schedule, in order of rising rotor speed");
    }
    return schedule;
  }
}
