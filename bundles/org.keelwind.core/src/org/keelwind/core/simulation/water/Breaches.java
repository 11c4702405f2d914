package org.keelwind.core.simulation.water;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.model.Compartment;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hydro.Breach;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** The compartments that flood in a run. */
final class Breaches {
  /** In m². */
  private static final double USUAL_HOLE = 1;

  private Breaches() {}

  /** What ballast fills, or what has flooded before, takes no more water. */
  static List<Breach> of(UnitModel unit, List<Event> events) {
    List<Event.Flooding> floodings =
        events.stream()
            .filter(Event.Flooding.class::isInstance)
            .map(Event.Flooding.class::cast)
            .sorted(Comparator.comparingDouble(Event::time))
            .toList();
    List<Breach> breaches = new ArrayList<>();
    List<Solid> taken = floodings.isEmpty() ? List.of() : ballast(unit);
    Set<Compartment> open = new HashSet<>();
    for (Event.Flooding flooding : floodings) {
      Compartment compartment = named(unit.hull().floater(), flooding.compartment());
      if (!open.add(compartment)) {
        continue;
      }
      Solid whole = Members.moulded(compartment);
      Solid space = taken.isEmpty() ? whole : whole.less(taken);
      taken.add(whole);
      if (!space.isEmpty()) {
        double permeability = Inputs.number(compartment, Literals.COMPARTMENT__PERMEABILITY, 1);
        breaches.add(
            Breach.of(
                space,
                permeability * unit.site().waterDensity(),
                unit.site().gravity(),
                Inputs.number(compartment, Literals.COMPARTMENT__BREACH_AREA, USUAL_HOLE),
                flooding.time()));
      }
    }
    return breaches;
  }

  private static List<Solid> ballast(UnitModel unit) {
    List<Solid> filled = new ArrayList<>();
    if (unit.hull().floater().getBallasts().isEmpty()) {
      return filled;
    }
    for (Tank tank : unit.loading().tanks()) {
      if (tank.volume() > 0) {
        double reach = 2 * tank.space().radius();
        double level = tank.space().holding(Rotation.NONE, tank.volume()).level();
        var below =
            MemberShape.box(Vec3.Z.times(-reach), Vec3.Z.times(level), 2 * reach, 2 * reach);
        filled.add(tank.space().within(Solid.of(below)));
      }
    }
    return filled;
  }

  private static Compartment named(Floater floater, String id) {
    List<String> ids = floater.getCompartments().stream().map(Compartment::getId).toList();
    if (!ids.contains(id)) {
      throw new NotAssessedException(
          floater,
          "has no compartment '%s' to flood; it has %s"
              .formatted(id, ids.isEmpty() ? "none" : String.join(", ", ids)));
    }
    return floater.getCompartments().get(ids.indexOf(id));
  }
}
