package org.keelwind.small.loads;

import java.util.Optional;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.small.Parts;
import org.keelwind.small.model.Brake;
import org.keelwind.small.model.Drive;
import org.keelwind.small.model.Parking;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.wind.Climate;

/** Equations (21) to (45) for blade root and shaft. A case that does not load one is empty. */
public record RotorLoads(Machine machine) {
  /** The largest of Table 3, since a blade may meet the wind in any way. */
  static final double WORST_FORCE_COEFFICIENT = 2;

  private static final double PARKED_DRAG = 1.5;
  private static final double THRUST_COEFFICIENT = 0.5;

  public Optional<Load> blade(LoadCase loadCase) {
    return switch (loadCase) {
      case A -> Optional.of(bladeRanges());
      case B -> flapwise(yawingBlade());
      case C -> flapwise(yawError());
      case D -> flapwise(thrust() / machine.blades() * 2 * machine.radius() / 3); // as (F.10)
      case E -> Optional.of(Load.blade(pull(machine.maxSpeed()), 0, 0)); // (33)
      case F -> Optional.of(edgewise(shortCircuit()));
      case G -> braking().map(this::edgewise);
      case H -> flapwise(parkedBlade());
      case I -> flapwise(exposedBlade() * machine.radius() / 2); // at mid-span, as (F.33)
      case J -> Optional.empty();
    };
  }

  public Optional<Load> shaft(LoadCase loadCase) {
    return switch (loadCase) {
      case A -> Optional.of(shaftRanges());
      case B -> Optional.of(Load.shaft(0, 0, yawingShaft()));
      case D -> Optional.of(Load.shaft(thrust(), 0, 0));
      case E -> Optional.of(Load.shaft(0, 0, imbalance()));
      case F -> Optional.of(Load.shaft(0, shortCircuit(), 0));
      case G -> braking().map(torque -> Load.shaft(0, torque, 0));
      case H -> Optional.of(Load.shaft(parkedThrust(), 0, 0));
      case I -> Optional.of(Load.shaft(machine.blades() * exposedBlade(), 0, 0));
      case C, J -> Optional.empty();
    };
  }

  private static Optional<Load> flapwise(double moment) {
    return Optional.of(Load.blade(0, 0, moment));
  }

  private double pull(double speed) {
    return machine.bladeMoment() * speed * speed;
  }

  /** (21) to (23). */
  private Load bladeRanges() {
    double share = machine.torque() / machine.blades();
    return Load.blade(
        2 * pull(machine.speed()),
        share + 2 * machine.bladeMoment() * Machine.GRAVITY,
        machine.tipSpeedRatio() * share);
  }

  /** (24). */
  private double thrustRange() {
    return 1.5 * machine.tipSpeedRatio() * machine.torque() / machine.radius();
  }

  /** (24) to (26). */
  private Load shaftRanges() {
    return Load.shaft(
        thrustRange(),
        machine.torque() + 2 * machine.rotorMass() * Machine.GRAVITY * machine.eccentricity(),
        2 * overhang() + machine.radius() * thrustRange() / 6);
  }

  private double overhang() {
    return machine.rotorMass() * Machine.GRAVITY * machine.bearingDistance();
  }

  private double gyroscopic() {
    return machine.yawRate() * machine.speed() * machine.bladeInertia();
  }

  /** (28). */
  private double yawingBlade() {
    double arm = Inputs.number(machine.rotor(), Literals.SMALL_ROTOR__YAW_AXIS_DISTANCE);
    return pull(machine.yawRate()) * arm + 2 * gyroscopic() + machine.radius() * thrustRange() / 9;
  }

  /** (29) and (30). */
  private double yawingShaft() {
    double factor = machine.blades() == 2 ? 4 : machine.blades();
    return factor * gyroscopic() + overhang() + machine.radius() * thrustRange() / 6;
  }

  /** (31) as printed, which is above the integral (F.24). */
  private double yawError() {
    double ratio = machine.tipSpeedRatio();
    return machine.climate().density()
        * machine.bladeArea()
        * machine.maxLift()
        * Math.pow(machine.radius(), 3)
        * Math.pow(machine.speed(), 2)
        * (1 + 4 / (3 * ratio) + 1 / (ratio * ratio))
        / 8;
  }

  /** (32). */
  private double thrust() {
    Climate climate = machine.climate();
    return THRUST_COEFFICIENT
        * 3.125
        * climate.density()
        * Math.pow(climate.mean(), 2)
        * Parts.sweptArea(machine.turbine());
  }

  /** (34). */
  private double imbalance() {
    return overhang()
        + machine.rotorMass()
            * machine.eccentricity()
            * Math.pow(machine.maxSpeed(), 2)
            * machine.bearingDistance();
  }

  /** (35). */
  private double shortCircuit() {
    return Inputs.number(machine.drive(), Literals.DRIVE__SHORT_CIRCUIT_FACTOR, 2)
        * machine.torque();
  }

  /** (38), and (36) with the blade's weight as in (F.30). */
  private Load edgewise(double torque) {
    return Load.blade(0, torque / machine.blades() + machine.bladeMoment() * Machine.GRAVITY, 0);
  }

  /** (37). */
  private Optional<Double> braking() {
    Drive drive = machine.drive();
    Brake brake = Inputs.required(drive, Literals.DRIVE__BRAKE, Brake.class);
    if (brake == Brake.NONE) {
      if (drive.eIsSet(Literals.DRIVE__BRAKE_TORQUE)) {
        throw new NotAssessedException(drive, "has a brake torque but no brake");
      }
      return Optional.empty();
    }
    double torque = Inputs.number(drive, Literals.DRIVE__BRAKE_TORQUE);
    if (brake == Brake.ROTOR_SHAFT) {
      return Optional.of(torque + machine.torque());
    }
    double geared = torque * Inputs.number(drive, Literals.DRIVE__GEAR_RATIO);
    return Optional.of(
        Inputs.number(drive, Literals.DRIVE__BRAKE_AMPLIFICATION, 2) * (geared + machine.torque()));
  }

  private boolean spins() {
    return Inputs.required(machine.drive(), Literals.DRIVE__PARKING, Parking.class)
        == Parking.SPINNING;
  }

  /** (40) and (39). */
  private double parkedBlade() {
    return machine.stormPressure(LoadCase.H)
        * machine.bladeArea()
        * machine.radius()
        * (spins() ? machine.maxLift() / 3 : PARKED_DRAG / 2);
  }

  /** (41) to (43). */
  private double parkedThrust() {
    double force = machine.blades() * machine.bladeArea() * machine.stormPressure(LoadCase.H);
    if (!spins()) {
      return PARKED_DRAG * force;
    }
    double ratio =
        Inputs.optionalNumber(machine.drive(), Literals.DRIVE__PARKED_TIP_SPEED_RATIO)
            .orElseGet(() -> machine.maxSpeed() * machine.radius() / machine.climate().gust50());
    return 0.34 * ratio * ratio * force;
  }

  /** (45). */
  private double exposedBlade() {
    return WORST_FORCE_COEFFICIENT * machine.stormPressure(LoadCase.I) * machine.bladeArea();
  }
}
