package org.keelwind.core.simulation.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Series;
import org.keelwind.model.SpeedReference;
import org.keelwind.physics.control.ControlSettings;
import org.keelwind.physics.control.Filter;
import org.keelwind.physics.control.GainSchedule;
import org.keelwind.physics.control.Gains;
import org.keelwind.physics.control.PowerSurface;
import org.keelwind.physics.control.TorqueLaw;
import org.keelwind.physics.control.Tuning;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.Schedule;
import org.keelwind.physics.rotor.SpeedLaw;

/** Reads a model's controller as the settings of Keelwind's own control, with their defaults. */
record SettingsReader(EObject settings) {
  /** ROSCO's usual corners, in rad/s, and its usual gain of the smoother on power. */
  private static final double WIND_CORNER = 0.20944;

  private static final double SMOOTHER_CORNER = 0.6283;
  private static final double SMOOTHER_POWER_GAIN = 0.001;

  /** Frequencies as multiples of the rated speed, which scales with the rotor's size as they do. */
  private static final double SPEED_CORNER = 1.25;

  private static final double PITCH_BANDWIDTH = 0.5;
  private static final double TORQUE_BANDWIDTH = 0.15;
  private static final double LOOP_DAMPING = 0.7;
  private static final double TORQUE_RESERVE = 1.1;

  double number(EAttribute attribute, double ifUnset) {
    return Inputs.number(settings, attribute, ifUnset);
  }

  boolean flag(EAttribute attribute) {
    return Inputs.optional(settings, attribute, Boolean.class).orElse(false);
  }

  private double[] series(EAttribute attribute) {
    return Inputs.required(settings, attribute, Series.class).toArray();
  }

  private boolean anySet(EAttribute... attributes) {
    return Arrays.stream(attributes).anyMatch(settings::eIsSet);
  }

  List<Filter> speedFilters(Controller envelope) {
    double corner =
        number(Literals.CONTROLLER__SPEED_FILTER_FREQUENCY, SPEED_CORNER * envelope.ratedSpeed());
    List<Filter> filters = new ArrayList<>();
    filters.add(lowPass(corner, Literals.CONTROLLER__SPEED_FILTER_DAMPING));
    filters.addAll(
        notches(
            Literals.CONTROLLER__SPEED_NOTCH_FREQUENCIES,
            Literals.CONTROLLER__SPEED_NOTCH_DEPTHS,
            Literals.CONTROLLER__SPEED_NOTCH_WIDTHS));
    return List.copyOf(filters);
  }

  List<Filter> pitchDrive() {
    double corner = number(Literals.CONTROLLER__PITCH_ACTUATOR_FREQUENCY, 0);
    return corner > 0
        ? List.of(lowPass(corner, Literals.CONTROLLER__PITCH_ACTUATOR_DAMPING))
        : List.of();
  }

  private Filter lowPass(double corner, EAttribute damping) {
    return settings.eIsSet(damping)
        ? Filter.lowPass(corner, Inputs.number(settings, damping))
        : Filter.lowPass(corner);
  }

  private List<Filter> notches(EAttribute frequencies, EAttribute depths, EAttribute widths) {
    if (!anySet(frequencies, depths, widths)) {
      return List.of();
    }
    double[] centre = series(frequencies);
    double[] depth = series(depths);
    double[] width = series(widths);
    if (depth.length != centre.length || width.length != centre.length) {
      throw new NotAssessedException(
          settings, "needs one depth and one width for each of its " + Elements.words(frequencies));
    }
    return IntStream.range(0, centre.length)
        .mapToObj(i -> Filter.notch(centre[i], depth[i], width[i]))
        .toList();
  }

  /**
   * The model keeps ROSCO's sign, in which a gain below 0 feathers as the nacelle goes downwind.
   */
  ControlSettings.FloatingFeedback floating() {
    List<Filter> filters = new ArrayList<>();
    double damping = number(Literals.CONTROLLER__FLOATING_LOW_PASS_DAMPING, 1);
    Inputs.optionalNumber(settings, Literals.CONTROLLER__FLOATING_LOW_PASS_FREQUENCY)
        .ifPresent(corner -> filters.add(Filter.lowPass(corner, damping)));
    Inputs.optionalNumber(settings, Literals.CONTROLLER__FLOATING_HIGH_PASS_FREQUENCY)
        .ifPresent(corner -> filters.add(Filter.highPass(corner)));
    filters.addAll(
        notches(
            Literals.CONTROLLER__FLOATING_NOTCH_FREQUENCIES,
            Literals.CONTROLLER__FLOATING_NOTCH_DEPTHS,
            Literals.CONTROLLER__FLOATING_NOTCH_WIDTHS));
    return new ControlSettings.FloatingFeedback(
        -number(Literals.CONTROLLER__FLOATING_FEEDBACK_GAIN, 0),
        -number(Literals.CONTROLLER__FLOATING_SPEED_GAIN, 0),
        List.copyOf(filters));
  }

  boolean hasFloatingGain() {
    return anySet(
        Literals.CONTROLLER__FLOATING_FEEDBACK_GAIN, Literals.CONTROLLER__FLOATING_SPEED_GAIN);
  }

  /** A slip line leaves no loop on torque, so there are no set points to keep apart. */
  ControlSettings.Smoother smoother(TorqueLaw law) {
    return new ControlSettings.Smoother(
        number(Literals.CONTROLLER__SMOOTHER_PITCH_GAIN, 1),
        law.slipEnd() > 0
            ? 0
            : number(Literals.CONTROLLER__SMOOTHER_POWER_GAIN, SMOOTHER_POWER_GAIN),
        number(Literals.CONTROLLER__SMOOTHER_FREQUENCY, SMOOTHER_CORNER));
  }

  ControlSettings.WindSensing wind(TorqueLaw law, Rotor rotor, double inertia, double density) {
    boolean needed =
        law.reference() == TorqueLaw.Reference.WIND || law.envelope().leastPitch() != null;
    return new ControlSettings.WindSensing(
        needed && !flag(Literals.CONTROLLER__WIND_FROM_ANEMOMETER)
            ? surface(rotor, law.envelope())
            : null,
        number(Literals.CONTROLLER__ESTIMATOR_INERTIA, inertia),
        density,
        number(Literals.CONTROLLER__WIND_FILTER_FREQUENCY, WIND_CORNER));
  }

  private PowerSurface surface(Rotor rotor, Controller envelope) {
    EAttribute pitches = Literals.CONTROLLER__ESTIMATOR_PITCHES;
    EAttribute ratios = Literals.CONTROLLER__ESTIMATOR_RATIOS;
    EAttribute values = Literals.CONTROLLER__ESTIMATOR_POWER_COEFFICIENTS;
    return anySet(pitches, ratios, values)
        ? new PowerSurface(series(pitches), series(ratios), series(values))
        : PowerSurface.of(rotor, envelope.finePitch());
  }

  /** Empty where they are left to tuning. */
  Optional<GainSchedule> pitchGains() {
    EAttribute proportional = Literals.CONTROLLER__PROPORTIONAL_GAINS;
    EAttribute integral = Literals.CONTROLLER__INTEGRAL_GAINS;
    if (!anySet(Literals.CONTROLLER__GAIN_PITCHES, proportional, integral)) {
      return Optional.empty();
    }
    return Optional.of(
        new GainSchedule(
            series(Literals.CONTROLLER__GAIN_PITCHES),
            series(proportional),
            series(integral),
            flag(Literals.CONTROLLER__GAIN_ON_WHOLE_INTEGRAL)));
  }

  Tuning.Target pitchTarget(Controller envelope) {
    return new Tuning.Target(
        number(Literals.CONTROLLER__PITCH_LOOP_FREQUENCY, PITCH_BANDWIDTH * envelope.ratedSpeed()),
        number(Literals.CONTROLLER__PITCH_LOOP_DAMPING, LOOP_DAMPING));
  }

  double mostTorque(Controller envelope) {
    double rated = TorqueLaw.ratedTorque(envelope);
    double most = number(Literals.CONTROLLER__MAX_TORQUE, TORQUE_RESERVE * rated);
    if (most < rated * (1 - 1e-3)) {
      throw new NotAssessedException(settings, "has a max torque too low for its rated power");
    }
    return most;
  }

  TorqueLaw torque(Schedule schedule, double inertia) {
    Controller envelope = schedule.controller();
    TorqueLaw.Reference reference = reference(envelope);
    boolean curve = reference == TorqueLaw.Reference.CURVE;
    boolean slip = curve && anySet(Literals.CONTROLLER__SLIP_START, Literals.CONTROLLER__SLIP_END);
    return new TorqueLaw(
        envelope,
        reference,
        schedule.trackedRatio(),
        number(Literals.CONTROLLER__TORQUE_CONSTANT, 0),
        curve ? number(Literals.CONTROLLER__TORQUE_RAMP_END, 0) : 0,
        slip ? Inputs.number(settings, Literals.CONTROLLER__SLIP_START) : 0,
        slip ? Inputs.number(settings, Literals.CONTROLLER__SLIP_END) : 0,
        number(Literals.CONTROLLER__FULL_TORQUE_PITCH, Math.toRadians(1)),
        flag(Literals.CONTROLLER__CONSTANT_POWER),
        mostTorque(envelope),
        torqueGains(envelope, inertia),
        number(Literals.CONTROLLER__REFERENCE_FILTER_FREQUENCY, WIND_CORNER));
  }

  private TorqueLaw.Reference reference(Controller envelope) {
    if (!(envelope.law() instanceof SpeedLaw.TorqueConstant)) {
      return TorqueLaw.Reference.WIND;
    }
    return switch (Inputs.optional(
            settings, Literals.CONTROLLER__SPEED_REFERENCE, SpeedReference.class)
        .orElse(SpeedReference.CURVE)) {
      case CURVE -> TorqueLaw.Reference.CURVE;
      case POWER -> TorqueLaw.Reference.POWER;
      case TORQUE -> TorqueLaw.Reference.TORQUE;
    };
  }

  private Gains torqueGains(Controller envelope, double inertia) {
    EAttribute proportional = Literals.CONTROLLER__TORQUE_PROPORTIONAL_GAIN;
    EAttribute integral = Literals.CONTROLLER__TORQUE_INTEGRAL_GAIN;
    if (anySet(proportional, integral)) {
      return new Gains(Inputs.number(settings, proportional), Inputs.number(settings, integral));
    }
    var target =
        new Tuning.Target(
            number(
                Literals.CONTROLLER__TORQUE_LOOP_FREQUENCY,
                TORQUE_BANDWIDTH * envelope.ratedSpeed()),
            number(Literals.CONTROLLER__TORQUE_LOOP_DAMPING, LOOP_DAMPING));
    return Tuning.torque(envelope, inertia, target);
  }
}
