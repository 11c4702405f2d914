package org.keelwind.small.loads;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.small.model.ExposedPart;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallTower;

/** The loads at the tower's section, from thrust, exposed parts and erection. */
public record TowerLoads(Machine machine) {
  /** (44) in case H, or (45) in case I. */
  public double force(ExposedPart part, LoadCase storm) {
    double area = Inputs.number(part, Literals.EXPOSED_PART__AREA);
    double worst = Math.max(area, Inputs.number(part, Literals.EXPOSED_PART__WORST_AREA, area));
    return Inputs.number(
            part, Literals.EXPOSED_PART__FORCE_COEFFICIENT, RotorLoads.WORST_FORCE_COEFFICIENT)
        * machine.stormPressure(storm)
        * (storm == LoadCase.H ? area : worst);
  }

  public SmallTower tower() {
    return Inputs.required(machine.turbine(), Literals.SMALL_TURBINE__TOWER, SmallTower.class);
  }

  public Optional<Load> at(LoadCase loadCase) {
    return switch (loadCase) {
      case D -> upright(thrustMoment(loadCase));
      case H, I -> upright(thrustMoment(loadCase) + partsMoment(loadCase));
      case J -> Optional.of(new Load(0, erection(), 0, 0));
      default -> Optional.empty();
    };
  }

  private double topMass() {
    double mass = Inputs.number(tower(), Literals.SMALL_TOWER__TOP_MASS);
    if (mass < machine.rotorMass()) {
      throw new NotAssessedException(tower(), "has a top mass below that of the rotor");
    }
    return mass;
  }

  private Optional<Load> upright(double moment) {
    return Optional.of(new Load(topMass() * Machine.GRAVITY, moment, 0, 0));
  }

  private double above(double height) {
    return height - Inputs.number(tower(), Literals.SMALL_TOWER__SECTION_HEIGHT);
  }

  private double thrustMoment(LoadCase loadCase) {
    double arm = above(Inputs.number(machine.turbine(), Literals.SMALL_TURBINE__HUB_HEIGHT));
    if (arm <= 0) {
      throw new NotAssessedException(tower(), "has its section at or above the hub");
    }
    return new RotorLoads(machine).shaft(loadCase).orElseThrow().axial() * arm;
  }

  private double partsMoment(LoadCase storm) {
    List<ExposedPart> parts = machine.turbine().getParts();
    if (parts.isEmpty()) {
      throw new NotAssessedException(
          machine.turbine(), "has no exposed parts, so the wind on nacelle and tower is unknown");
    }
    return parts.stream()
        .mapToDouble(
            part ->
                force(part, storm)
                    * Math.max(0, above(Inputs.number(part, Literals.EXPOSED_PART__HEIGHT))))
        .sum();
  }

  /** (46), or the maker's own moment. */
  private double erection() {
    SmallTower tower = tower();
    OptionalDouble stated = Inputs.optionalNumber(tower, Literals.SMALL_TOWER__ERECTION_MOMENT);
    if (stated.isPresent() && !tower.eIsSet(Literals.SMALL_TOWER__LIFT_DISTANCE)) {
      return stated.getAsDouble();
    }
    double arm = Inputs.number(tower, Literals.SMALL_TOWER__LIFT_DISTANCE);
    double mass = topMass() + Inputs.number(tower, Literals.SMALL_TOWER__OVERHANG_MASS) / 2;
    return Math.max(stated.orElse(0), 2 * mass * Machine.GRAVITY * arm);
  }
}
