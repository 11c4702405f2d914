package org.keelwind.core.simulation;

import java.util.Optional;
import java.util.function.Consumer;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.physics.dynamics.FreeSurfaces;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.structure.AirNodes;
import org.keelwind.physics.structure.Structure;
import org.keelwind.physics.structure.TurbineBuild;

/** A unit's moving masses. */
public final class Structures {
  private Structures() {}

  /**
   * For one run.
   *
   * @param notes takes what had to be assumed
   */
  public static Structure of(
      UnitModel unit, Scenario scenario, AirNodes nodes, Consumer<String> notes) {
    Loading floater = unit.floaterLoading();
    MassProperties hull =
        (scenario.fouling() == Fouling.CLEAN ? floater.withoutGrowth() : floater).total();
    double gravity = unit.site().gravity();
    if (unit.turbineIfAny().isEmpty()) {
      return new Structure(hull, null, nodes, gravity);
    }
    Turbine turbine = unit.turbine().turbine();
    TurbineStructure parts = TurbineStructure.of(unit);
    TurbineBuild build = scenario.fidelity().flexible() ? parts.build() : parts.build().rigid();
    if (scenario.fidelity().flexible() && !parts.rigidParts().isEmpty()) {
      notes.accept(
          "Taken as rigid, for want of stiffness or inertia: "
              + String.join(", ", parts.rigidParts())
              + ".");
    }
    if (build.blades().table().isFlexible() && isParkedRigid(turbine, scenario)) {
      build = build.withRigidBlades();
      notes.accept(
          "The parked blades are taken as rigid, so their vibration in stall and their deflection are left out.");
    }
    if (scenario.operation().state() != Operation.State.LOCKED && !(build.spinInertia() > 0)) {
      throw new NotAssessedException(
          turbine, "has no inertia about its shaft: give the blade sections or the hub's inertia");
    }
    try {
      return new Structure(hull, build, nodes, gravity);
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(
          turbine, "has a tower or blade that cannot be used: " + e.getMessage());
    }
  }

  private static boolean isParkedRigid(Turbine turbine, Scenario scenario) {
    Rotor rotor = turbine.getRotor();
    return rotor != null
        && Boolean.TRUE.equals(rotor.getRigidWhenParked())
        && !(scenario.wind() instanceof WindCase.Vacuum)
        && scenario.operation().state() != Operation.State.PRODUCING
        && scenario.events().stream()
            .noneMatch(
                event -> event instanceof Event.OfTurbine own && own.kind() == Event.Kind.START);
  }

  /** Empty without liquid ballast that can shift. */
  public static Optional<FreeSurfaces> freeSurfaces(UnitModel unit, Consumer<String> notes) {
    if (Boolean.FALSE.equals(unit.hull().floater().getSimulatedFreeSurfaces())) {
      if (unit.loading().tanks().stream().anyMatch(Tank::hasFreeSurface)) {
        notes.accept("Left out: the shifting of liquid ballast.");
      }
      return Optional.empty();
    }
    double gravity = unit.site().gravity();
    return unit.loading().tanks().stream()
        .filter(Tank::hasFreeSurface)
        .map(
            tank -> {
              BodyLoad liquid =
                  new LiquidWeight(tank.space(), tank.volume(), tank.density() * gravity);
              BodyLoad unfrozen = tank.upright().weight(-gravity);
              return liquid.at(Pose.REST).plus(unfrozen.at(Pose.REST)).stiffness();
            })
        .reduce(Matrix6::plus)
        .map(FreeSurfaces::new);
  }
}
