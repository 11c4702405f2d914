package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.Segment;

/** Tension in lines (14.2) and tendons (14.3, 15.4), over the mean positions of one situation. */
record LineChecks(AnalysisContext context, MooringModel model, Screening screening) {
  static final Rule TENSION =
      new Rule(
          "mooring.tension",
          "14.2, 14.3",
          "Intact line tension",
          "Largest tension of each segment over all headings ≤ corroded breaking strength / safety factor; for a tendon, ≤ its allowable tension.");
  static final Rule TAUT =
      new Rule(
          "mooring.taut",
          "15.4",
          "Tendons stay taut",
          "The least pull of a tendon on its lower end, over all headings and water levels, is above 0.");

  /** A pull under this, in N, is rounding. */
  private static final double SLACK = 1;

  private record Loaded(Segment segment, MeanPosition position, double tension, Strength strength) {
    double utilisation() {
      return tension / strength.allowed();
    }
  }

  /** The tension that a segment may take, in N, and how that was found. */
  private record Strength(double allowed, String account, List<Criterion> criteria) {}

  Check tension(Check.Builder check, Line line) {
    Loaded worst =
        Collections.max(
            line.getSegments().stream().map(segment -> loaded(line, segment)).toList(),
            Comparator.comparingDouble(Loaded::utilisation));
    String where =
        line.getSegments().size() == 1
            ? ""
            : " in segment " + (line.getSegments().indexOf(worst.segment()) + 1);
    return worst
        .position()
        .trace(check)
        .using(worst.strength().criteria())
        .compare(worst.tension(), worst.strength().allowed(), "N")
        .judge(
            "Tension %s%s %s; allowed %s, %s.%s"
                .formatted(
                    Figures.show(worst.tension(), "N"),
                    where,
                    worst.position().describe(),
                    Figures.show(worst.strength().allowed(), "N"),
                    worst.strength().account(),
                    screening.weather().disclaimer()));
  }

  private Loaded loaded(Line line, Segment segment) {
    ToDoubleFunction<MeanPosition> tension =
        at -> at.lines().segment(model.nameOf(segment)).largestTension();
    MeanPosition position = screening.worst(tension);
    return new Loaded(
        segment,
        position,
        tension.applyAsDouble(position),
        strength(line, LineSection.of(segment)));
  }

  private Strength strength(Line line, LineSection section) {
    if (line.getRole() == LineRole.TENDON) {
      return new Strength(
          Inputs.number(section.type(), Literals.LINE_TYPE__ALLOWABLE_TENSION),
          "as its type states",
          List.of());
    }
    List<Criterion> criteria = new ArrayList<>(List.of(context.criterion(MooringCriteria.LINE)));
    if (section.isFibre()) {
      criteria.add(context.criterion(MooringCriteria.FIBRE));
    }
    double factor = criteria.stream().mapToDouble(Criterion::value).reduce(1, (a, b) -> a * b);
    double breaking = section.breakingStrength();
    criteria.addAll(section.strengthSource());
    double stated =
        Inputs.number(
            section.type(), Literals.LINE_TYPE__ALLOWABLE_TENSION, Double.POSITIVE_INFINITY);
    return stated < breaking / factor
        ? new Strength(stated, "as its type states", criteria)
        : new Strength(
            breaking / factor,
            "the strength of %s over %s"
                .formatted(Figures.show(breaking, "N"), Figures.show(factor)),
            criteria);
  }

  Check taut(Check.Builder check, Line tendon) {
    ToDoubleFunction<MeanPosition> pull =
        at ->
            tendon.getSegments().stream()
                .mapToDouble(
                    segment -> at.lines().segment(model.nameOf(segment)).lowerEnd().force().z())
                .min()
                .orElseThrow();
    MeanPosition position = screening.worst(at -> -pull.applyAsDouble(at));
    double least = pull.applyAsDouble(position);
    String found =
        least < SLACK
            ? "The tendon goes slack"
            : "The least upward pull at its foot is " + Figures.show(least, "N");
    return position
        .trace(check)
        .compare(0, least < SLACK ? 0 : least, "N")
        .judgeStrictly(found + " " + position.describe() + "." + screening.weather().disclaimer());
  }
}
