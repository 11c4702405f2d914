package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** What a unit must keep clear of, in the layout's axes. Neighbours have all their lines. */
final class Surroundings {
  /** The nearest obstacle of a kind, and the gap to it in m. */
  record Gap(String to, double width) {}

  private record Obstacle(Unit owner, Ground ground) {}

  private record Candidate(Obstacle obstacle, double bound) {}

  private final Lazy<STRtree> units;
  private final Lazy<STRtree> lines;
  private final Lazy<List<Ground>> exclusions;
  private final Lazy<List<Ground>> boundaries;

  static Surroundings of(AnalysisContext context) {
    Farm farm = Farm.of(context);
    return context.shared(Surroundings.class, farm.layout(), () -> new Surroundings(farm, context));
  }

  private Surroundings(Farm farm, AnalysisContext context) {
    units =
        new Lazy<>(() -> index(farm, design -> List.of(Footprint.intact(design, context).whole())));
    lines = new Lazy<>(() -> index(farm, design -> Footprint.intact(design, context).lines()));
    exclusions = new Lazy<>(() -> zones(farm.layout(), ZoneKind.EXCLUSION));
    boundaries = new Lazy<>(() -> zones(farm.layout(), ZoneKind.BOUNDARY));
  }

  private static STRtree index(Farm farm, Function<UnitModel, List<Ground>> parts) {
    var tree = new STRtree();
    for (UnitModel design : farm.designs()) {
      List<Ground> own = parts.apply(design);
      for (Unit unit : design.units()) {
        own.stream()
            .map(part -> part.at(unit))
            .forEach(part -> tree.insert(bounds(part), new Obstacle(unit, part)));
      }
    }
    tree.build();
    return tree;
  }

  private static Envelope bounds(Ground ground) {
    Envelope bounds = ground.places().getEnvelopeInternal();
    bounds.expandBy(ground.reach());
    return bounds;
  }

  private static List<Ground> zones(Layout layout, ZoneKind kind) {
    return layout.getZones().stream()
        .filter(zone -> Inputs.required(zone, Literals.ZONE__KIND, ZoneKind.class) == kind)
        .map(zone -> new Ground("'" + Elements.label(zone) + "'", polygon(zone), 0))
        .toList();
  }

  private static Polygon polygon(Zone zone) {
    List<Coordinate> ring = new ArrayList<>();
    zone.getCorners()
        .forEach(
            corner ->
                ring.add(
                    new Coordinate(
                        Inputs.number(corner, Literals.CORNER__X),
                        Inputs.number(corner, Literals.CORNER__Y))));
    if (ring.size() < 3) {
      throw new NotAssessedException(zone, "has fewer than three corners");
    }
    ring.add(ring.get(0));
    Polygon polygon = Ground.PLAN.createPolygon(ring.toArray(Coordinate[]::new));
    if (!polygon.isValid()) {
      throw new NotAssessedException(
          zone, "crosses itself or has no area; expected its corners in order round it");
    }
    return polygon;
  }

  /** The layout must have another unit. A gap wider than {@code within} is not measured. */
  Gap toNeighbour(Unit unit, Ground own, double within) {
    return nearest(units.get(), new Obstacle(unit, own), within);
  }

  /** The layout must have another unit. A gap wider than {@code within} is not measured. */
  Gap toNeighboursLine(Unit unit, Ground own, double within) {
    return nearest(lines.get(), new Obstacle(unit, own), within);
  }

  /**
   * Exact gaps are costly, so they are found in the order of their bounds, while one can be less.
   */
  private static Gap nearest(STRtree tree, Obstacle own, double within) {
    Gap best =
        Double.isFinite(within)
            ? new Gap("", Math.nextUp(within))
            : gap(
                own,
                (Obstacle)
                    tree.nearestNeighbour(
                        bounds(own.ground()),
                        own,
                        (a, b) -> roughGap((Obstacle) a.getItem(), (Obstacle) b.getItem())));
    Envelope near = bounds(own.ground());
    near.expandBy(best.width());
    List<Candidate> candidates = new ArrayList<>();
    tree.query(
        near,
        item -> {
          if (item instanceof Obstacle other && other.owner() != own.owner()) {
            candidates.add(new Candidate(other, own.ground().leastGapTo(other.ground())));
          }
        });
    candidates.sort(Comparator.comparingDouble(Candidate::bound));
    for (Candidate next : candidates) {
      if (next.bound() < best.width()) {
        Gap found = gap(own, next.obstacle());
        best = found.width() < best.width() ? found : best;
      }
    }
    return best;
  }

  private static Gap gap(Obstacle own, Obstacle other) {
    String part = other.ground().name().isEmpty() ? "" : other.ground().name() + " of ";
    return new Gap(
        part + "'" + Elements.label(other.owner()) + "'", own.ground().gapTo(other.ground()));
  }

  private static double roughGap(Obstacle one, Obstacle other) {
    return one.owner() == other.owner()
        ? Double.MAX_VALUE
        : bounds(one.ground()).distance(bounds(other.ground()));
  }

  boolean hasExclusions() {
    return !exclusions.get().isEmpty();
  }

  boolean hasBoundary() {
    return !boundaries.get().isEmpty();
  }

  Gap toExclusion(Ground own) {
    return exclusions.get().stream()
        .map(zone -> new Gap(zone.name(), own.gapTo(zone)))
        .min(Comparator.comparingDouble(Gap::width))
        .orElseThrow();
  }

  /** A unit must stay inside one of the boundaries. */
  Gap toBoundary(Ground own) {
    return boundaries.get().stream()
        .map(
            zone ->
                new Gap(
                    "the edge of " + zone.name(),
                    zone.places().covers(own.places())
                        ? own.gapTo(new Ground("", zone.places().getBoundary(), 0))
                        : 0))
        .max(Comparator.comparingDouble(Gap::width))
        .orElseThrow();
  }
}
