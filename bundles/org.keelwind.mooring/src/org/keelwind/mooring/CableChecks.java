package org.keelwind.mooring;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.Cable;
import org.keelwind.model.KeelwindPackage.Literals;

/** The dynamic cable's tension, bend radius and clashes (14.6). */
record CableChecks(
    AnalysisContext context,
    UnitModel unit,
    Cable cable,
    List<CableShape> shapes,
    String disclaimer) {
  static final Rule TENSION =
      new Rule(
          "cable.tension",
          "14.6",
          "Cable tension",
          "The largest tension of each segment, clean and with growth, ≤ its allowable tension.");
  static final Rule BEND =
      new Rule(
          "cable.bend",
          "14.6",
          "Cable bend radius",
          "The least radius of each segment, without bending stiffness, ≥ its least bend radius.");
  static final Rule CLASH =
      new Rule(
          "cable.clash",
          "14.6",
          "Cable clearance",
          "The distance from the cable's axis to the lines, the hull and the surface ≥ the least clearance.");

  /** A radius above this, in m, counts as straight. */
  private static final double STRAIGHT = 1e6;

  private record Found(CableShape shape, int segment, double demand, double capacity) {
    String where() {
      return " in segment " + (segment + 1) + shape.describe();
    }
  }

  static CableChecks of(
      AnalysisContext context,
      UnitModel unit,
      Collection<List<MeanPosition>> groups,
      String disclaimer) {
    Cable cable = Inputs.required(unit.unit(), Literals.UNIT__CABLE, Cable.class);
    if (groups.isEmpty()) {
      throw new NotAssessedException("No position was found to check this at.");
    }
    return new CableChecks(context, unit, cable, CableShape.governing(unit, groups), disclaimer);
  }

  Check tension(Check.Builder check) {
    Found worst =
        worst(
            (shape, i) ->
                new Found(
                    shape,
                    i,
                    shape.segments().get(i).largestTension(),
                    limit(i, Literals.LINE_TYPE__ALLOWABLE_TENSION)));
    return worst
        .shape()
        .position()
        .trace(check)
        .compare(worst.demand(), worst.capacity(), "N")
        .judge(
            "Tension "
                + Figures.show(worst.demand(), "N")
                + worst.where()
                + "; allowed "
                + Figures.show(worst.capacity(), "N")
                + "."
                + disclaimer);
  }

  Check bend(Check.Builder check) {
    Found worst =
        worst(
            (shape, i) ->
                new Found(
                    shape,
                    i,
                    limit(i, Literals.LINE_TYPE__MIN_BEND_RADIUS),
                    Math.min(STRAIGHT, 1 / shape.segments().get(i).largestCurvature())));
    return worst
        .shape()
        .position()
        .trace(check)
        .compare(worst.demand(), worst.capacity(), "m")
        .judge(
            "Bend radius "
                + Figures.show(worst.capacity(), "m")
                + worst.where()
                + "; required "
                + Figures.show(worst.demand(), "m")
                + "."
                + disclaimer);
  }

  Check clash(Check.Builder check) {
    Criterion least = context.criterion(MooringCriteria.CABLE_CLEARANCE);
    var clashes = new CableClashes(unit, least.value());
    Map.Entry<CableShape, Surroundings.Gap> worst =
        shapes.stream()
            .map(shape -> Map.entry(shape, clashes.nearest(shape)))
            .min(Comparator.comparingDouble(entry -> entry.getValue().width()))
            .orElseThrow();
    Surroundings.Gap gap = worst.getValue();
    return worst
        .getKey()
        .position()
        .trace(check)
        .using(least)
        .compare(least.value(), gap.width(), "m")
        .judge(
            "Clearance "
                + Figures.show(gap.width(), "m")
                + " to "
                + gap.to()
                + worst.getKey().describe()
                + "; required "
                + Figures.show(least.value(), "m")
                + "."
                + disclaimer);
  }

  private double limit(int segment, EAttribute attribute) {
    return Inputs.number(LineSection.of(cable.getSegments().get(segment)).type(), attribute);
  }

  private Found worst(BiFunction<CableShape, Integer, Found> measure) {
    return shapes.stream()
        .flatMap(
            shape ->
                IntStream.range(0, shape.segments().size()).mapToObj(i -> measure.apply(shape, i)))
        .max(Comparator.comparingDouble(found -> found.demand() / found.capacity()))
        .orElseThrow();
  }
}
