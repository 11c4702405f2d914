package org.keelwind.mooring;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.Factors.Allowance;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.Segment;

/** Tension in lines (14.2) and tendons (14.3, 15.4), and rope on the seabed (14.4). */
record LineChecks(MooringModel model, Cases cases) {
  static final Rule TENSION =
      new Rule(
          "mooring.tension",
          "14.2, 14.3",
          "Intact line tension",
          "Largest tension of each segment over all headings ≤ corroded breaking strength / safety factor; for a tendon, ≤ its allowable tension. Without redundancy a further factor applies.");
  static final Rule TAUT =
      new Rule(
          "mooring.taut",
          "15.4",
          "Tendons stay taut",
          "The least pull of a tendon on its lower end, over all headings and water levels, is above 0.");
  static final Rule ROPE =
      new Rule(
          "mooring.rope",
          "14.4",
          "Fibre rope off the seabed",
          "No length of fibre rope lies on the seabed at any heading.");

  /** A pull under this, in N, is rounding. */
  private static final double SLACK = 1;

  /** A length under this, in m, is rounding. */
  private static final double TOUCH = 1e-3;

  private record Loaded(Segment segment, MeanPosition position, double tension, Allowance allowed) {
    double utilisation() {
      return tension / allowed.load();
    }
  }

  static boolean hasRope(Line line) {
    return line.getSegments().stream().anyMatch(segment -> LineSection.of(segment).isFibre());
  }

  /** 0 for a segment that is lost, or that nothing holds any more. */
  static double tension(MeanPosition at, String segment) {
    return at.lines().has(segment) ? at.lines().segment(segment).largestTension() : 0;
  }

  Check tension(Check.Builder check, Line line, Factors factors) {
    Loaded worst =
        Collections.max(
            line.getSegments().stream().map(segment -> loaded(line, segment, factors)).toList(),
            Comparator.comparingDouble(Loaded::utilisation));
    String where =
        line.getSegments().size() == 1
            ? ""
            : " in segment " + (line.getSegments().indexOf(worst.segment()) + 1);
    Allowance allowed = worst.allowed();
    return worst
        .position()
        .trace(check)
        .using(allowed.criteria())
        .compare(worst.tension(), allowed.load(), "N")
        .judge(
            "Tension "
                + Figures.show(worst.tension(), "N")
                + where
                + cases.at(
                    worst.position(),
                    "; allowed " + Figures.show(allowed.load(), "N") + ", " + allowed.account()));
  }

  /** The largest share of its allowed tension that any segment takes at a position. */
  static ToDoubleFunction<MeanPosition> utilisation(MooringModel model, Factors factors) {
    Map<String, Double> allowed = new LinkedHashMap<>();
    for (Line line : model.mooring().getLines()) {
      line.getSegments()
          .forEach(
              segment ->
                  allowed.put(model.nameOf(segment), allowance(line, segment, factors).load()));
    }
    return at ->
        allowed.entrySet().stream()
            .mapToDouble(entry -> tension(at, entry.getKey()) / entry.getValue())
            .max()
            .orElse(Double.NaN);
  }

  private static Allowance allowance(Line line, Segment segment, Factors factors) {
    LineSection section = LineSection.of(segment);
    return line.getRole() == LineRole.TENDON ? factors.ofTendon(section) : factors.ofLine(section);
  }

  private Loaded loaded(Line line, Segment segment, Factors factors) {
    String name = model.nameOf(segment);
    MeanPosition position = cases.worst(at -> tension(at, name));
    return new Loaded(
        segment, position, tension(position, name), allowance(line, segment, factors));
  }

  Check taut(Check.Builder check, Line tendon) {
    List<String> names = tendon.getSegments().stream().map(model::nameOf).toList();
    ToDoubleFunction<MeanPosition> pull =
        at -> {
          double least = Double.POSITIVE_INFINITY;
          for (String name : names) {
            least =
                Math.min(
                    least,
                    at.lines().has(name) ? at.lines().segment(name).lowerEnd().force().z() : 0);
          }
          return least;
        };
    MeanPosition position =
        cases.where(at -> at.keeps(tendon)).worst(at -> -pull.applyAsDouble(at));
    double least = pull.applyAsDouble(position);
    String found =
        least < SLACK
            ? "The tendon goes slack"
            : "The least upward pull at its foot is " + Figures.show(least, "N");
    return position
        .trace(check)
        .compare(0, least < SLACK ? 0 : least, "N")
        .judgeStrictly(found + cases.at(position, "."));
  }

  Check rope(Check.Builder check, Line line) {
    List<String> ropes =
        line.getSegments().stream()
            .filter(segment -> LineSection.of(segment).isFibre())
            .map(model::nameOf)
            .toList();
    ToDoubleFunction<MeanPosition> laid =
        at ->
            ropes.stream()
                .filter(at.lines()::has)
                .mapToDouble(name -> at.lines().segment(name).laidLength())
                .sum();
    MeanPosition position = cases.where(at -> at.keeps(line)).worst(laid);
    double length = laid.applyAsDouble(position);
    if (length < TOUCH) {
      return check
          .compare(0, 0, "m")
          .judge("The rope is off the seabed at every heading." + cases.disclaimer());
    }
    return position
        .trace(check)
        .compare(length, 0, "m")
        .judge(Figures.show(length, "m") + " of rope lie on the seabed" + cases.at(position, "."));
  }
}
