package org.keelwind.core.simulation.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.physics.control.ControlSettings;
import org.keelwind.physics.control.GainSchedule;
import org.keelwind.physics.control.Gains;
import org.keelwind.physics.control.LinearControl;
import org.keelwind.physics.control.Sensitivities;
import org.keelwind.physics.control.SteadyState;
import org.keelwind.physics.control.TorqueLaw;
import org.keelwind.physics.control.Tuning;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.Schedule;

/** Keelwind's own control of a unit's turbine, with all gains resolved. It serves every run. */
public final class ControlModel implements Lasting {
  /** The water adds about half to the inertia in pitch of semi-submersibles, spars and barges. */
  private static final double WET_INERTIA = 1.5;

  private final UnitModel unit;
  private final Lazy<TorqueLaw> torque;
  private final Lazy<ControlSettings> settings;
  private final Map<Double, Lazy<Schedule>> schedules = new ConcurrentHashMap<>();

  private ControlModel(UnitModel unit) {
    this.unit = unit;
    torque = new Lazy<>(() -> usable(() -> reader().torque(unit.turbine().schedule(), inertia())));
    settings = new Lazy<>(() -> usable(this::resolve));
  }

  public static ControlModel of(AnalysisContext context, UnitModel unit) {
    return context.shared(ControlModel.class, unit, () -> new ControlModel(unit));
  }

  static EObject settingsOf(Turbine turbine) {
    return Inputs.required(turbine, Literals.TURBINE__CONTROLLER, EObject.class);
  }

  /**
   * The model's settings, with defaults and tuned gains for what it leaves unset.
   *
   * @throws NotAssessedException if a plug-in controls the turbine, whose gains are not known
   */
  public ControlSettings settings() {
    EObject controller = reader().settings();
    if (plugIn(controller).isPresent()) {
      throw new NotAssessedException(controller, "is a plug-in's, whose gains are not known");
    }
    return settings.get();
  }

  static Optional<String> plugIn(EObject controller) {
    return Inputs.optional(controller, Literals.CONTROLLER__PLUG_IN, String.class)
        .map(String::strip)
        .filter(id -> !id.isEmpty());
  }

  /** The control for small motions in a uniform wind, in m/s, from cut-in to cut-out. */
  public LinearControl linearAt(double windSpeed) {
    return new LinearControl(
        settings(),
        Sensitivities.of(unit.turbine().rotor(), unit.site().airDensity(), steady(windSpeed, 0)));
  }

  /** Where the control settles the rotor in any wind, in m/s, with this power-law exponent. */
  public OperatingPoint steady(double windSpeed, double shear) {
    TurbineModel turbine = unit.turbine();
    Schedule schedule =
        shear == 0
            ? turbine.schedule()
            : schedules
                .computeIfAbsent(shear, key -> new Lazy<>(() -> turbine.schedule(key)))
                .get();
    return new SteadyState(turbine.rotor(), unit.site().airDensity(), shear)
        .producing(schedule, torque.get(), windSpeed);
  }

  private SettingsReader reader() {
    return new SettingsReader(settingsOf(unit.turbine().turbine()));
  }

  private <T> T usable(Supplier<T> build) {
    try {
      return build.get();
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(reader().settings(), "cannot be used: " + e.getMessage());
    }
  }

  private ControlSettings resolve() {
    TurbineModel turbine = unit.turbine();
    SettingsReader reader = reader();
    TorqueLaw law = torque.get();
    double density = unit.site().airDensity();
    Optional<GainSchedule> given = reader.pitchGains();
    var resolved =
        new ControlSettings(
            turbine.rotor().shape().tipRadius(),
            inertia(),
            turbine.featherPitch(),
            reader.speedFilters(law.envelope()),
            given.orElse(GainSchedule.constant(Gains.NONE)),
            reader.pitchDrive(),
            law,
            reader.smoother(law),
            reader.floating(),
            reader.wind(law, turbine.rotor(), inertia(), density));
    if (given.isPresent()) {
      return resolved;
    }
    List<Sensitivities> points = Tuning.aboveRated(turbine.rotor(), turbine.schedule(), density);
    Tuning.Target target = reader.pitchTarget(law.envelope());
    Tuning.Pitching floater = pitching();
    if (!reader.hasFloatingGain()) {
      resolved = resolved.with(Tuning.floating(resolved, points, target, floater));
    }
    return resolved.with(Tuning.pitch(resolved, points, target, floater));
  }

  /** Of rotor and generator, about the shaft. */
  private double inertia() {
    TurbineModel turbine = unit.turbine();
    EObject nacelle = Inputs.required(turbine.turbine(), Literals.TURBINE__NACELLE, EObject.class);
    double gear = Inputs.number(nacelle, Literals.NACELLE__GEAR_RATIO, 1);
    Vec3 shaft = Rotation.of(0, turbine.rotor().shape().tilt(), 0).xAxis();
    return turbine.headMass().inertia().apply(shaft).dot(shaft)
        + gear * gear * Inputs.number(nacelle, Literals.NACELLE__GENERATOR_INERTIA, 0);
  }

  /** An estimate, for tuning, of the slower of the floater's roll and pitch. */
  Tuning.Pitching pitching() {
    List<BodyLoad> loads = unit.floatingLoads(0);
    unit.mooringIfAny().ifPresent(mooring -> loads.add(mooring.network().warmStarting()));
    Matrix6 stiffness =
        loads.stream()
            .map(load -> load.at(Pose.REST).stiffness())
            .reduce(Matrix6.ZERO, Matrix6::plus);
    MassProperties mass = unit.loading().total();
    double square =
        Math.min(
            turning(stiffness, 4, 0) / mass.inertia().yy(),
            turning(stiffness, 3, 1) / mass.inertia().xx());
    if (!(square > 0)) {
      throw new NotAssessedException(
          reader().settings(), "has no gains, and none can be tuned for a floater that capsizes");
    }
    return new Tuning.Pitching(
        Math.sqrt(square / WET_INERTIA), unit.turbine().hubHeight() - mass.centre().z());
  }

  /** The stiffness of a turn that leaves the floater free to shift. */
  private static double turning(Matrix6 stiffness, int turn, int shift) {
    double holding = stiffness.get(shift, shift);
    double coupling = stiffness.get(turn, shift) * stiffness.get(shift, turn);
    return stiffness.get(turn, turn) - (holding > 0 ? coupling / holding : 0);
  }
}
