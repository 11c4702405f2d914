package org.keelwind.stability;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Members;
import org.keelwind.model.Compartment;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Space;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.righting.Holes;

/**
 * The sets of rooms that the MODU Code's 3.4 and 3.5 ask to be flooded.
 *
 * @param lowest waterline of the condition, in body axes and m
 * @param highest likewise
 */
record DamageCases(
    Condition condition,
    Subdivision subdivision,
    double lowest,
    double highest,
    AnalysisContext context) {
  /** A member is upright if its axis rises at least this steeply. */
  private static final double STEEP = Math.sqrt(0.5);

  static DamageCases of(Condition condition, AnalysisContext context) {
    Subdivision subdivision = Subdivision.of(condition.unit().hull(), context);
    double[] levels =
        condition.variants().stream()
            .mapToDouble(variant -> -InitialStability.of(variant).pose().position().z())
            .sorted()
            .toArray();
    return new DamageCases(condition, subdivision, levels[0], levels[levels.length - 1], context);
  }

  /** The criteria behind {@link #collisions}. */
  List<Criterion> extents() {
    return (condition.isSurfaceUnit()
            ? Stream.of(Criteria.SURFACE_DEPTH, Criteria.BULKHEAD_SPACING)
            : Stream.of(
                Criteria.BAND_BELOW,
                Criteria.BAND_ABOVE,
                Criteria.HOLE_HEIGHT,
                Criteria.HOLE_DEPTH,
                Criteria.COLUMN_SPACING,
                Criteria.BULKHEAD_SPACING))
        .map(context::criterion)
        .toList();
  }

  /** 3.4.4: each room that is wholly or partly under water. All are taken to border the sea. */
  Set<BitSet> floodings() {
    return singles(room -> room.reaches(Double.NEGATIVE_INFINITY, highest));
  }

  /** 3.5: what one hole opens; for a surface unit also any one room (3.4.1). */
  Set<BitSet> collisions() {
    Holes holes = holes();
    List<Room> rooms = subdivision.rooms();
    Set<BitSet> struck =
        singles(room -> isStated(room, true) && room.reaches(holes.low(), holes.high()));
    for (BitSet opened : holes.opened(rooms.stream().map(Room::solid).toList())) {
      var kept = new BitSet();
      opened.stream().filter(i -> !isStated(rooms.get(i), false)).forEach(kept::set);
      if (!kept.isEmpty()) {
        struck.add(kept);
      }
    }
    Set<BitSet> cases = new LinkedHashSet<>(struck);
    for (BitSet opened : struck) {
      for (int index : opened.stream().toArray()) {
        widen(opened, index, width(rooms.get(index)), 1, cases);
        widen(opened, index, width(rooms.get(index)), -1, cases);
      }
    }
    if (condition.isSurfaceUnit()) {
      cases.addAll(singles(room -> true));
    }
    return cases;
  }

  private Holes holes() {
    if (condition.isSurfaceUnit()) {
      double all = condition.unit().hull().solid().radius() + 1;
      return new Holes(-all, all, 2 * all, value(Criteria.SURFACE_DEPTH));
    }
    return new Holes(
        lowest - value(Criteria.BAND_BELOW),
        highest + value(Criteria.BAND_ABOVE),
        value(Criteria.HOLE_HEIGHT),
        value(Criteria.HOLE_DEPTH));
  }

  private double value(Criterion criterion) {
    return context.criterion(criterion).value();
  }

  private static boolean isStated(Room room, Boolean exposed) {
    return room.compartment().filter(own -> exposed.equals(own.getExposed())).isPresent();
  }

  private Set<BitSet> singles(Predicate<Room> wanted) {
    Set<BitSet> cases = new LinkedHashSet<>();
    for (int i = 0; i < subdivision.rooms().size(); i++) {
      if (wanted.test(subdivision.rooms().get(i))) {
        var single = new BitSet();
        single.set(i);
        cases.add(single);
      }
    }
    return cases;
  }

  /** Bulkheads that stand too close are disregarded, one after another, towards one side. */
  private void widen(BitSet opened, int last, double width, int side, Set<BitSet> cases) {
    List<Room> rooms = subdivision.rooms();
    Holes holes = holes();
    for (int next = 0; next < rooms.size() && width < 1 - Members.TOUCHING; next++) {
      Room room = rooms.get(next);
      if (!opened.get(next)
          && (side > 0 ? follows(rooms.get(last), room) : follows(room, rooms.get(last)))
          && room.reaches(holes.low(), holes.high())) {
        var wider = (BitSet) opened.clone();
        wider.set(next);
        cases.add(wider);
        widen(wider, next, width + width(room), side, cases);
      }
    }
  }

  /** The distance between its upright bulkheads over the least that counts. */
  private double width(Room room) {
    Compartment space = room.compartment().orElse(null);
    if (space == null) {
      return 1;
    }
    var shape = Members.shape(room.member());
    if (!isUpright(room)) {
      return (to(space) - from(space)) * shape.length() / value(Criteria.BULKHEAD_SPACING);
    }
    if (space.getSectorStart() == null) {
      return 1;
    }
    double angle = end(space) - start(space);
    Station size = shape.slice(from(space), to(space)).stations().get(0);
    return condition.isSurfaceUnit()
        ? angle * Math.min(size.width(), size.height()) / 2 / value(Criteria.BULKHEAD_SPACING)
        : angle / (2 * Math.PI) / value(Criteria.COLUMN_SPACING);
  }

  /** Whether the second is next round an upright member, or next along a lying one. */
  private static boolean follows(Room first, Room second) {
    if (first.member() != second.member()) {
      return false;
    }
    if (first.compartment().isEmpty() || second.compartment().isEmpty()) {
      return true;
    }
    Compartment one = first.compartment().get();
    Compartment other = second.compartment().get();
    if (isUpright(first)) {
      return Math.min(to(one), to(other)) - Math.max(from(one), from(other)) > Members.TOUCHING
          && Math.abs(Math.IEEEremainder(end(one) - start(other), 2 * Math.PI)) < Members.TOUCHING;
    }
    return Math.abs(to(one) - from(other)) < Members.TOUCHING && Members.shareSector(one, other);
  }

  private static boolean isUpright(Room room) {
    return Math.abs(Members.shape(room.member()).axes().zAxis().z()) > STEEP;
  }

  private static double from(Space space) {
    return Inputs.number(space, Literals.SPACE__FROM);
  }

  private static double to(Space space) {
    return Inputs.number(space, Literals.SPACE__TO);
  }

  private static double start(Space space) {
    return Inputs.number(space, Literals.SPACE__SECTOR_START, 0);
  }

  private static double end(Space space) {
    return Inputs.number(space, Literals.SPACE__SECTOR_END, 2 * Math.PI);
  }
}
