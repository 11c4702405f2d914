package org.keelwind.stability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.Tank;
import org.keelwind.core.engine.Lasting;
import org.keelwind.model.BallastState;
import org.keelwind.model.Compartment;
import org.keelwind.model.Floater;
import org.keelwind.model.Member;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Flooded;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** A hull as rooms that leave none of it out, and what flooding some of them takes from it. */
final class Subdivision implements Lasting {
  /** What is left of a space counts as nothing below this share of it. */
  private static final double NOTHING = 1e-6;

  private final List<Room> rooms = new ArrayList<>();
  private final Map<BitSet, List<Flooded>> lost = new HashMap<>();
  private final Map<Solid, Map<List<Solid>, Solid>> remainders = new WeakHashMap<>();

  private Subdivision(Floater floater) {
    if (floater.getCompartments().isEmpty()) {
      throw new NotAssessedException(
          floater, "has no compartments: add one for each watertight space of its members");
    }
    List<Member> members = Members.ofHull(floater);
    for (Compartment compartment : floater.getCompartments()) {
      Room room = Room.of(compartment);
      if (room.solid().isEmpty() || !members.contains(room.member())) {
        throw new NotAssessedException(
            compartment, "holds no part of this floater's hull: give it a length of a hull member");
      }
      if (rooms.stream().anyMatch(other -> other.mayMeet(compartment))) {
        throw new NotAssessedException(
            compartment, "overlaps another: let their lengths or sectors only touch");
      }
      rooms.add(room);
    }
    members.forEach(this::addUncovered);
  }

  static Subdivision of(HullModel hull, AnalysisContext context) {
    return context.shared(Subdivision.class, hull, () -> new Subdivision(hull.floater()));
  }

  private void addUncovered(Member member) {
    Solid whole = Solid.of(Members.shape(member));
    List<Solid> covered =
        rooms.stream().filter(room -> room.member() == member).map(Room::solid).toList();
    if (covered.stream().mapToDouble(Solid::volume).sum() < (1 - NOTHING) * whole.volume()) {
      rooms.add(Room.undivided(member, covered.isEmpty() ? whole : whole.less(covered)));
    }
  }

  List<Room> rooms() {
    return rooms;
  }

  List<Room> rooms(BitSet chosen) {
    return chosen.stream().mapToObj(rooms::get).toList();
  }

  /** Such as ", with 'a' and 'b' flooded". */
  String words(BitSet chosen) {
    return rooms(chosen).stream()
        .map(Room::label)
        .collect(Collectors.joining(" and ", ", with ", " flooded"));
  }

  /** The body with rooms open to the sea. */
  FloatingBody flood(Variant variant, BitSet chosen) {
    List<Room> open = rooms(chosen);
    List<Tank> tanks = variant.loading().tanks().stream().map(tank -> drained(tank, open)).toList();
    return variant.body(tanks, lost.computeIfAbsent(chosen, key -> lostBuoyancy(open)));
  }

  /**
   * Where members run into each other, the shared space floods once, at the higher permeability.
   */
  private static List<Flooded> lostBuoyancy(List<Room> open) {
    List<Room> sorted = new ArrayList<>(open);
    sorted.sort(Comparator.comparingDouble(room -> -room.permeability()));
    List<Flooded> flooded = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      Room room = sorted.get(i);
      List<Solid> others =
          sorted.subList(0, i).stream()
              .filter(other -> other.member() != room.member())
              .map(Room::solid)
              .toList();
      flooded.add(
          new Flooded(
              others.isEmpty() ? room.solid() : room.solid().less(others), room.permeability()));
    }
    return flooded;
  }

  /** The weight that open rooms add at level keel, as sea water, less the liquid that runs out. */
  Inflow inflow(Variant variant, BitSet chosen, double waterline) {
    List<Room> open = rooms(chosen);
    double density = variant.unit().site().waterDensity();
    Inflow sum = new Inflow(0, Vec3.ZERO);
    for (Flooded part : lostBuoyancy(open)) {
      Immersion under = part.space().below(Rotation.NONE, waterline);
      if (under.volume() > 0) {
        sum = sum.plus(density * part.permeability() * under.volume(), under.centre());
      }
    }
    for (Tank tank : variant.loading().tanks()) {
      MassProperties before = tank.upright();
      MassProperties after = drained(tank, open).upright();
      sum = sum.plus(after.mass(), after.centre()).plus(-before.mass(), before.centre());
    }
    return sum;
  }

  /** A mass in kg, and its first moment about the origin. */
  record Inflow(double mass, Vec3 moment) {
    Inflow plus(double more, Vec3 at) {
      return new Inflow(mass + more, moment.plus(at.times(more)));
    }
  }

  /** Liquid in a breached room becomes part of the sea; what lies beyond its bulkheads stays. */
  private Tank drained(Tank tank, List<Room> open) {
    List<Solid> breached =
        open.stream().filter(room -> room.mayMeet(tank.ballast())).map(Room::solid).toList();
    if (breached.isEmpty()
        || tank.volume() == 0
        || tank.ballast().getState() != BallastState.LIQUID) {
      return tank;
    }
    Solid rest =
        remainders
            .computeIfAbsent(tank.space(), key -> new HashMap<>())
            .computeIfAbsent(breached, tank.space()::less);
    double level = tank.space().holding(Rotation.NONE, tank.volume()).level();
    double kept = Math.min(rest.volume(), rest.below(Rotation.NONE, level).volume());
    return new Tank(
        tank.ballast(), rest, tank.density(), kept > NOTHING * tank.volume() ? kept : 0);
  }
}
