package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.Anchor;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.physics.rigid.Vec3;

/** The intact mooring under steady loads: lines, anchors and offset. */
public final class StationKeeping implements Analysis {
  static final Rule OFFSET =
      new Rule(
          "mooring.offset",
          "7.6.4",
          "Intact offset",
          "The largest mean offset of the origin over all headings ≤ the design basis's limit.");

  @Override
  public List<Rule> rules() {
    return Situation.ofAll(
        LineChecks.TENSION, LineChecks.TAUT, AnchorChecks.UPLIFT, AnchorChecks.HOLDING, OFFSET);
  }

  @Override
  public List<Criterion> criteria() {
    return Stream.concat(MooringCriteria.ALL.stream(), Weather.CRITERIA.stream()).toList();
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    for (UnitModel unit : Farm.of(context).designs()) {
      for (Situation situation : Situation.values()) {
        result.checks(new Checks(context, unit, situation).all());
      }
    }
    Assessment.part(
        result,
        "The watch circles are",
        () -> result.chart(watchCircles(Farm.of(context).designs().get(0), context)));
    return result.build();
  }

  private static Chart watchCircles(UnitModel unit, AnalysisContext context) {
    List<Chart.Curve> curves = new ArrayList<>();
    for (Situation situation : Situation.values()) {
      List<Vec3> places =
          Screening.of(situation, unit, context).positions().stream()
              .map(at -> at.pose().position())
              .toList();
      curves.add(
          Chart.Curve.of(
              situation.key(),
              Chart.Style.POINTS,
              places.stream().mapToDouble(Vec3::x).toArray(),
              places.stream().mapToDouble(Vec3::y).toArray()));
    }
    return new Chart(
        "watchCircles",
        "Mean positions of " + Elements.label(unit.unit()),
        Chart.Kind.TO_SCALE,
        new Chart.Axis("x", "m"),
        new Chart.Axis("y", "m"),
        curves);
  }

  /** The checks of one design in one situation. */
  private record Checks(AnalysisContext context, UnitModel unit, Situation situation) {
    List<Check> all() {
      MooringModel model;
      try {
        model = unit.mooring(0);
      } catch (NotAssessedException e) {
        return Stream.of(
                LineChecks.TENSION,
                LineChecks.TAUT,
                AnchorChecks.UPLIFT,
                AnchorChecks.HOLDING,
                OFFSET)
            .map(rule -> situation.of(rule).on(unit.unit()).notAssessed(Assessment.reason(e)))
            .toList();
      }
      List<Check> checks = new ArrayList<>();
      for (Line line : model.mooring().getLines()) {
        checks.add(
            assess(
                LineChecks.TENSION,
                line,
                (check, found) -> new LineChecks(context, model, found).tension(check, line)));
        if (line.getRole() == LineRole.TENDON) {
          checks.add(
              assess(
                  LineChecks.TAUT,
                  line,
                  (check, found) -> new LineChecks(context, model, found).taut(check, line)));
        }
      }
      if (!unit.hasTendons()) {
        checks.add(
            situation
                .of(LineChecks.TAUT)
                .on(model.mooring())
                .notApplicable("No line is a tendon."));
      }
      for (Anchor anchor : model.anchors()) {
        checks.add(
            assess(
                AnchorChecks.UPLIFT,
                anchor,
                (check, found) -> new AnchorChecks(context, model, found).uplift(check, anchor)));
        checks.add(
            assess(
                AnchorChecks.HOLDING,
                anchor,
                (check, found) -> new AnchorChecks(context, model, found).holding(check, anchor)));
      }
      unit.units().forEach(one -> checks.add(assess(OFFSET, one, this::offset)));
      return checks;
    }

    private Check assess(
        Rule rule, EObject element, BiFunction<Check.Builder, Screening, Check> judge) {
      return Screening.assess(rule, element, situation, unit, context, judge);
    }

    private Check offset(Check.Builder check, Screening screening) {
      MeanPosition position = screening.worst(MeanPosition::offset);
      double limit = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_OFFSET);
      return position
          .trace(check)
          .compare(position.offset(), limit, "m")
          .judge(
              "Offset %s %s; allowed %s.%s"
                  .formatted(
                      Figures.show(position.offset(), "m"),
                      position.describe(),
                      Figures.show(limit, "m"),
                      screening.weather().disclaimer()));
    }
  }
}
