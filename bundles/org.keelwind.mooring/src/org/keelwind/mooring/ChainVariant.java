package org.keelwind.mooring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.Places;
import org.keelwind.model.Anchor;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.rigid.Vec3;

/**
 * A mooring with another chain.
 *
 * @param diameter of the bar, in m, for the stoutest chain; the others keep their ratio to it
 * @param added to the longest chain segment of each leg that ends at an anchor, in m
 */
record ChainVariant(double diameter, double added, Anchors anchors) {
  private static final MathContext DIGITS = new MathContext(6);

  /** Whether the anchors move with the added length, which keeps the pretension about as it is. */
  enum Anchors {
    MOVED,
    FIXED
  }

  static List<Segment> chains(List<Line> lines) {
    return lines.stream()
        .flatMap(line -> line.getSegments().stream())
        .filter(segment -> LineSection.of(segment).isChain())
        .toList();
  }

  static double length(Segment segment) {
    return Inputs.number(segment, Literals.SEGMENT__LENGTH);
  }

  static double stoutest(Mooring mooring) {
    return chains(mooring.getLines()).stream()
        .mapToDouble(
            segment -> Inputs.number(LineSection.of(segment).type(), Literals.LINE_TYPE__DIAMETER))
        .max()
        .orElseThrow(() -> new NotAssessedException(mooring, "has no chain to size"));
  }

  /** The segments whose length is varied. */
  static Map<Leg, Segment> groundChains(Mooring mooring) {
    Map<Leg, Segment> found = new LinkedHashMap<>();
    for (Leg leg : Leg.of(mooring)) {
      if (leg.outer() instanceof Anchor) {
        chains(leg.lines()).stream()
            .max(Comparator.comparingDouble(ChainVariant::length))
            .ifPresent(segment -> found.put(leg, segment));
      }
    }
    return found;
  }

  /** Of all chain, in kg. */
  static double mass(Mooring mooring) {
    return chains(mooring.getLines()).stream()
        .mapToDouble(segment -> length(segment) * LineSection.of(segment).massPerLength())
        .sum();
  }

  /** A changed copy; the original and its line types stay as they are. */
  Mooring of(Mooring original) {
    Mooring mooring = EcoreUtil.copy(original);
    double ratio = diameter / stoutest(original);
    Map<LineType, LineType> types = new HashMap<>();
    for (Segment segment : chains(mooring.getLines())) {
      segment.setType(
          types.computeIfAbsent(
              LineSection.of(segment).type(),
              type -> resized(type, ratio * Inputs.number(type, Literals.LINE_TYPE__DIAMETER))));
    }
    Set<MooringPoint> moved = new HashSet<>();
    groundChains(mooring)
        .forEach(
            (leg, segment) -> {
              segment.setLength(rounded(length(segment) + added));
              if (anchors == Anchors.MOVED && moved.add(leg.outer())) {
                Vec3 place = Places.inPlan(leg.outer());
                Vec3 next = place.plus(place.minus(Places.inPlan(leg.inner())).unit().times(added));
                leg.outer().setX(rounded(next.x()));
                leg.outer().setY(rounded(next.y()));
              }
            });
    return mooring;
  }

  /**
   * Stated figures follow the catalogue's laws: d² for mass and EA, d²(44 − 0.08·d) for strength.
   */
  static LineType resized(LineType original, double diameter) {
    LineType type = EcoreUtil.copy(original);
    double millimetres = 1000 * Inputs.number(original, Literals.LINE_TYPE__DIAMETER);
    double ratio = 1000 * diameter / millimetres;
    double strength = ratio * ratio * (44 - 0.08 * millimetres * ratio) / (44 - 0.08 * millimetres);
    Map.of(
            Literals.LINE_TYPE__DIAMETER, ratio,
            Literals.LINE_TYPE__VOLUME_DIAMETER, ratio,
            Literals.LINE_TYPE__MASS_PER_LENGTH, ratio * ratio,
            Literals.LINE_TYPE__AXIAL_STIFFNESS, ratio * ratio,
            Literals.LINE_TYPE__BREAKING_STRENGTH, strength,
            Literals.LINE_TYPE__ALLOWABLE_TENSION, strength)
        .forEach(
            (attribute, factor) ->
                Inputs.optionalNumber(original, attribute)
                    .ifPresent(value -> type.eSet(attribute, rounded(value * factor))));
    return type;
  }

  /** So that what is proposed reads well, and is exactly what was tried. */
  private static double rounded(double value) {
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }

  /** The edits that turn a mooring and its line types into this variant of it. */
  List<Proposal.Edit> edits(Mooring original) {
    Mooring changed = of(original);
    Set<Proposal.Edit> edits = new LinkedHashSet<>();
    List<Segment> before = chains(original.getLines());
    List<Segment> after = chains(changed.getLines());
    for (int i = 0; i < before.size(); i++) {
      edits.addAll(
          differences(LineSection.of(before.get(i)).type(), LineSection.of(after.get(i)).type()));
      edits.addAll(differences(before.get(i), after.get(i)));
    }
    for (int i = 0; i < original.getPoints().size(); i++) {
      edits.addAll(differences(original.getPoints().get(i), changed.getPoints().get(i)));
    }
    return List.copyOf(edits);
  }

  /** The edits that give an element the values of its changed copy. */
  static List<Proposal.Edit> differences(EObject original, EObject changed) {
    return original.eClass().getEAllAttributes().stream()
        .filter(attribute -> !Objects.equals(original.eGet(attribute), changed.eGet(attribute)))
        .map(attribute -> new Proposal.Edit(original, attribute, changed.eGet(attribute)))
        .toList();
  }
}
