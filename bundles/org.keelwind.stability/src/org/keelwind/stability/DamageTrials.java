package org.keelwind.stability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.engine.Lazy;
import org.keelwind.physics.righting.AxisSweep;
import org.keelwind.physics.righting.Feature;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Headings;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.righting.Symmetry;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** The damage cases of loading conditions that are loaded alike, each heeled from its own rest. */
final class DamageTrials {
  private static final int AXES = 12;

  /** The rest attitude joins the symmetry as a point this far along the vertical, in m. */
  private static final double MAST = 10;

  /** A flooded body at rest in still air; without a rest it sinks or capsizes. */
  private record Wreck(
      String label,
      FloatingBody body,
      Optional<Rotation> rest,
      Headings headings,
      Openings openings) {}

  private final Condition condition;
  private final AnalysisContext context;
  private final Lazy<DamageCases> cases;
  private final Lazy<HeelingWind> wind;
  private final Lazy<List<Trial>> collisions;
  private final Lazy<List<Trial>> floodings;
  private final Map<Variant, Symmetry> symmetries = new IdentityHashMap<>();
  private final Map<String, Wreck> wrecks = new HashMap<>();

  DamageTrials(List<Condition> alike, AnalysisContext context) {
    this.condition = alike.get(0);
    this.context = context;
    cases = new Lazy<>(() -> DamageCases.of(condition, context));
    wind = new Lazy<>(() -> HeelingWind.damaged(alike, context));
    collisions = new Lazy<>(() -> trials(cases().collisions(), wind()));
    floodings = new Lazy<>(() -> trials(cases().floodings(), HeelingWind.still(condition)));
  }

  DamageCases cases() {
    return cases.get();
  }

  /** In a wind. */
  List<Trial> collisions() {
    return collisions.get();
  }

  HeelingWind wind() {
    return wind.get();
  }

  /** In still air. */
  List<Trial> floodings() {
    return floodings.get();
  }

  /** In every way of floating. Of cases that are images of each other, the first stands for all. */
  private List<Trial> trials(Set<BitSet> all, HeelingWind in) {
    List<Variant> variants = condition.variants();
    Subdivision subdivision = cases.get().subdivision();
    List<Trial> trials = new ArrayList<>();
    for (Variant variant : variants) {
      Symmetry symmetry =
          symmetries.computeIfAbsent(
              variant,
              key ->
                  Features.intact(variant, variant.body())
                      .with(Features.subdivision(variant, subdivision)));
      List<List<Feature>> seen = new ArrayList<>();
      for (BitSet flooded : all) {
        context.progress((double) trials.size() / all.size() / variants.size());
        List<Feature> marks = subdivision.rooms(flooded).stream().map(Room::feature).toList();
        if (seen.stream().noneMatch(other -> symmetry.relates(marks, other))) {
          seen.add(marks);
          Wreck wreck =
              wrecks.computeIfAbsent(
                  variant.label() + flooded, key -> wreck(variant, flooded, symmetry.with(marks)));
          trials.add(
              new Trial(wreck.label, wreck.body, wreck.rest.map(rest -> sweep(wreck, rest, in))));
        }
      }
    }
    return trials;
  }

  private Wreck wreck(Variant variant, BitSet flooded, Symmetry symmetry) {
    Subdivision subdivision = cases.get().subdivision();
    FloatingBody body = subdivision.flood(variant, flooded);
    Optional<Rotation> rest = body.rest();
    Vec3 mast =
        body.hull().centroid().plus(rest.orElse(Rotation.NONE).applyInverse(Vec3.Z).times(MAST));
    return new Wreck(
        variant.label() + subdivision.words(flooded),
        body,
        rest,
        symmetry.with(List.of(Feature.point("rest", mast, 0))).headings(),
        Inlets.of(variant.unit().hull().floater(), subdivision.rooms(flooded)));
  }

  private static AxisSweep sweep(Wreck wreck, Rotation rest, HeelingWind in) {
    return new AxisSweep(
        wreck.headings,
        AXES,
        heading -> new HeelAxis(wreck.body, rest, in.heeling(), wreck.openings, heading));
  }
}
