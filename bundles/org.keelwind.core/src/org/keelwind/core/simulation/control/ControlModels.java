package org.keelwind.core.simulation.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.Mooring;
import org.keelwind.model.Turbine;
import org.keelwind.physics.control.ControlLaw;
import org.keelwind.physics.control.Incident;
import org.keelwind.physics.control.Machinery;
import org.keelwind.physics.control.Mode;
import org.keelwind.physics.control.Production;
import org.keelwind.physics.control.StandardLaw;
import org.keelwind.physics.control.SteadyState;
import org.keelwind.physics.control.Supervisor;
import org.keelwind.physics.control.TripLimits;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.rotor.OperatingPoint;

/** Builds the control of one run. It asks the model only for what that run needs. */
public final class ControlModels {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double YAW_TIME = 10;

  private final UnitModel unit;
  private final Scenario scenario;
  private final Turbine turbine;
  private final SettingsReader reader;

  private ControlModels(UnitModel unit, Scenario scenario) {
    this.unit = unit;
    this.scenario = scenario;
    turbine = unit.turbine().turbine();
    EObject settings = turbine.getController();
    reader =
        new SettingsReader(
            settings == null ? KeelwindFactory.eINSTANCE.createController() : settings);
  }

  /**
   * For a unit with a turbine.
   *
   * @throws NotAssessedException if the model lacks what the scenario needs
   */
  public static Regulator of(AnalysisContext context, UnitModel unit, Scenario scenario) {
    return new ControlModels(unit, scenario).build(context);
  }

  private Regulator build(AnalysisContext context) {
    Mode mode =
        switch (scenario.operation().state()) {
          case LOCKED -> Mode.LOCKED;
          case PRODUCING -> Mode.PRODUCING;
          case IDLING -> Mode.IDLING;
          case PARKED -> Mode.PARKED;
        };
    List<Incident> incidents = mode == Mode.LOCKED ? List.of() : incidents();
    boolean produces =
        mode == Mode.PRODUCING
            || incidents.stream().anyMatch(each -> each.kind() == Incident.Kind.START);
    Production production = produces ? production(context) : null;
    TripLimits limits = produces ? limits() : TripLimits.NONE;
    if (limits.canTrip()
        || (produces && ControlModel.plugIn(reader.settings()).isPresent())
        || incidents.stream().anyMatch(each -> needsPitchRate(each, produces))) {
      Inputs.number(ControlModel.settingsOf(turbine), Literals.CONTROLLER__MAX_PITCH_RATE);
    }
    if (incidents.stream().anyMatch(each -> each.kind() == Incident.Kind.YAW_RUNAWAY)) {
      Inputs.number(ControlModel.settingsOf(turbine), Literals.CONTROLLER__YAW_RATE);
    }
    double heading = heading(scenario.wind()) - scenario.operation().yawError();
    return new Supervisor(
        machinery(production),
        limits,
        production,
        new Supervisor.Plan(mode, heading, incidents, this::idlingSpeed),
        scenario.fidelity().step());
  }

  private static boolean needsPitchRate(Incident incident, boolean produces) {
    return switch (incident.kind()) {
      case VOLTAGE_DIP, PITCH_STUCK, YAW_RUNAWAY, PROTECTION_OFF -> false;
      case PITCH_RUNAWAY, PITCH_ERROR -> incident.time() > 0;
      default -> produces;
    };
  }

  private double idlingSpeed(double wind) {
    if (wind <= 0) {
      return 0;
    }
    double along = wind * Math.max(0, Math.cos(scenario.operation().yawError()));
    return new SteadyState(unit.turbine().rotor(), unit.site().airDensity(), 0)
        .idling(along, unit.turbine().featherPitch());
  }

  private Production production(AnalysisContext context) {
    EObject settings = ControlModel.settingsOf(turbine);
    ControlModel model = ControlModel.of(context, unit);
    double step = scenario.fidelity().step();
    ControlLaw law =
        ControlModel.plugIn(settings)
            .<ControlLaw>map(
                id -> new PlugInLaw(PlugInLaw.find(settings, id), turbine, blades(), step))
            .orElseGet(() -> new StandardLaw(model.settings(), step));
    double shear = shear(scenario.wind());
    // The search for the floater's equilibrium asks for the same wind many times.
    Map<Double, OperatingPoint> points = new HashMap<>();
    return new Production(
        unit.turbine().schedule().controller(),
        unit.turbine().rotor().shape().tipRadius(),
        law,
        wind -> points.computeIfAbsent(wind, key -> model.steady(key, shear)));
  }

  private int blades() {
    EObject rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, EObject.class);
    return Inputs.required(rotor, Literals.ROTOR__BLADE_COUNT, Integer.class);
  }

  private Machinery machinery(@Nullable Production production) {
    double fine = reader.number(Literals.CONTROLLER__FINE_PITCH, 0);
    double rate = reader.number(Literals.CONTROLLER__MAX_PITCH_RATE, NEVER);
    var pitch =
        new Machinery.Pitch(
            reader.number(Literals.CONTROLLER__MIN_PITCH_LIMIT, fine),
            fine,
            unit.turbine().featherPitch(),
            rate,
            reader.number(Literals.CONTROLLER__STOP_PITCH_RATE, rate / 2),
            reader.number(Literals.CONTROLLER__EMERGENCY_PITCH_RATE, rate),
            reader.pitchDrive());
    EObject nacelle = turbine.getNacelle();
    return new Machinery(
        blades(),
        nacelle == null ? 1 : Inputs.number(nacelle, Literals.NACELLE__GEAR_RATIO, 1),
        production == null ? 1 : production.envelope().efficiency(),
        pitch,
        production == null ? 0 : reader.mostTorque(production.envelope()),
        reader.number(Literals.CONTROLLER__MAX_TORQUE_RATE, NEVER),
        reader.number(Literals.CONTROLLER__BRAKE_TORQUE, 0),
        reader.number(Literals.CONTROLLER__BRAKE_TIME, 0),
        reader.number(Literals.CONTROLLER__YAW_RATE, 0));
  }

  private TripLimits limits() {
    return new TripLimits(
        reader.number(Literals.CONTROLLER__TRIP_ROTOR_SPEED, NEVER),
        reader.number(Literals.CONTROLLER__TRIP_ACCELERATION, NEVER),
        reader.number(Literals.CONTROLLER__TRIP_PITCH_DEVIATION, NEVER),
        reader.number(Literals.CONTROLLER__TRIP_YAW_ERROR, NEVER),
        reader.number(Literals.CONTROLLER__YAW_ERROR_TIME, YAW_TIME),
        reader.number(Literals.CONTROLLER__TRIP_TILT, NEVER),
        reader.number(Literals.CONTROLLER__TRIP_OFFSET, NEVER),
        reader.number(Literals.CONTROLLER__TRIP_DELAY, 0));
  }

  private List<Incident> incidents() {
    List<Incident> incidents = new ArrayList<>();
    for (Event event : scenario.events()) {
      if (event instanceof Event.OfTurbine order) {
        incidents.add(new Incident(order.time(), kind(order.kind()), order.value()));
      } else if (event instanceof Event.Flooding) {
        alarm(event, Literals.CONTROLLER__FLOODING_DETECTION_TIME, Incident.Kind.FLOODING_ALARM)
            .ifPresent(incidents::add);
      } else if (event instanceof Event.LineBreak broken && isTendon(broken.line())) {
        alarm(event, Literals.CONTROLLER__TENDON_LOSS_DETECTION_TIME, Incident.Kind.TENDON_ALARM)
            .ifPresent(incidents::add);
      }
    }
    return incidents;
  }

  /** Damage from before the run raises no alarm: the scenario says how the turbine stands then. */
  private Optional<Incident> alarm(Event damage, EAttribute detection, Incident.Kind kind) {
    double time = damage.time() + reader.number(detection, NEVER);
    return damage.time() > 0 && time < NEVER
        ? Optional.of(new Incident(time, kind, 0))
        : Optional.empty();
  }

  private boolean isTendon(int number) {
    Mooring mooring = unit.unit().getMooring();
    List<Line> lines = mooring == null ? List.of() : mooring.getLines();
    return number >= 1
        && number <= lines.size()
        && lines.get(number - 1).getRole() == LineRole.TENDON;
  }

  private static Incident.Kind kind(Event.Kind kind) {
    return Incident.Kind.valueOf(kind.name());
  }

  private static double heading(WindCase wind) {
    return wind instanceof WindCase.Recorded file
        ? file.heading()
        : profile(wind).map(WindCase.Modelled::heading).orElse(0.0);
  }

  private static double shear(WindCase wind) {
    return profile(wind).map(WindCase.Modelled::shear).orElse(0.0);
  }

  private static Optional<WindCase.Modelled> profile(WindCase wind) {
    if (wind instanceof WindCase.Gusting gust) {
      return Optional.of(gust.base());
    }
    return wind instanceof WindCase.Modelled plain ? Optional.of(plain) : Optional.empty();
  }
}
