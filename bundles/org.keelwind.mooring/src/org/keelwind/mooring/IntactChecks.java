package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;

/** The checks of one design with all its lines, in one situation. */
record IntactChecks(UnitModel unit, Situation situation, Factors factors) {
  static final Rule OFFSET =
      new Rule(
          "mooring.offset",
          "7.6.4",
          "Intact offset",
          "The largest mean offset of the origin over all headings ≤ the design basis's limit.");

  static final List<Rule> RULES =
      List.of(
          LineChecks.TENSION,
          LineChecks.TAUT,
          LineChecks.ROPE,
          AnchorChecks.UPLIFT,
          AnchorChecks.HOLDING,
          OFFSET,
          CableChecks.TENSION,
          CableChecks.BEND,
          CableChecks.CLASH);

  List<Check> all() {
    MooringModel model;
    try {
      model = unit.mooring(0);
    } catch (NotAssessedException e) {
      return RULES.stream()
          .map(rule -> situation.of(rule).on(unit.unit()).notAssessed(Assessment.reason(e)))
          .toList();
    }
    List<Check> checks = new ArrayList<>();
    addLines(model, checks);
    for (Anchor anchor : model.anchors()) {
      checks.add(
          assess(
              AnchorChecks.UPLIFT,
              anchor,
              (check, cases) -> new AnchorChecks(model, cases, factors).uplift(check, anchor)));
      checks.add(
          assess(
              AnchorChecks.HOLDING,
              anchor,
              (check, cases) -> new AnchorChecks(model, cases, factors).holding(check, anchor)));
    }
    unit.units().forEach(one -> checks.add(assess(OFFSET, one, this::offset)));
    addCable(checks);
    return checks;
  }

  private void addLines(MooringModel model, List<Check> checks) {
    List<Line> lines = model.mooring().getLines();
    for (Line line : lines) {
      checks.add(
          assess(
              LineChecks.TENSION,
              line,
              (check, cases) -> new LineChecks(model, cases).tension(check, line, factors)));
      if (line.getRole() == LineRole.TENDON) {
        checks.add(
            assess(
                LineChecks.TAUT,
                line,
                (check, cases) -> new LineChecks(model, cases).taut(check, line)));
      }
      if (LineChecks.hasRope(line)) {
        checks.add(
            assess(
                LineChecks.ROPE,
                line,
                (check, cases) -> new LineChecks(model, cases).rope(check, line)));
      }
    }
    if (!unit.hasTendons()) {
      checks.add(
          situation.of(LineChecks.TAUT).on(model.mooring()).notApplicable("No line is a tendon."));
    }
    if (lines.stream().noneMatch(LineChecks::hasRope)) {
      checks.add(
          situation
              .of(LineChecks.ROPE)
              .on(model.mooring())
              .notApplicable("No line has fibre rope."));
    }
  }

  private void addCable(List<Check> checks) {
    Cable cable = unit.unit().getCable();
    EObject element = cable == null ? unit.unit() : cable;
    var found =
        new Lazy<>(
            () -> {
              Cases cases = Cases.of(Screening.of(situation, unit, factors.context()));
              return CableChecks.of(
                  factors.context(), unit, List.of(cases.positions()), cases.disclaimer());
            });
    checks.add(assess(CableChecks.TENSION, element, (check, cases) -> found.get().tension(check)));
    checks.add(assess(CableChecks.BEND, element, (check, cases) -> found.get().bend(check)));
    checks.add(assess(CableChecks.CLASH, element, (check, cases) -> found.get().clash(check)));
  }

  private Check assess(Rule rule, EObject element, BiFunction<Check.Builder, Cases, Check> judge) {
    return Screening.assess(
        rule,
        element,
        situation,
        unit,
        factors.context(),
        (check, screening) -> judge.apply(check, Cases.of(screening)));
  }

  private Check offset(Check.Builder check, Cases cases) {
    MeanPosition position = cases.worst(MeanPosition::offset);
    double limit = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_OFFSET);
    return position
        .trace(check)
        .compare(position.offset(), limit, "m")
        .judge(
            "Offset "
                + Figures.show(position.offset(), "m")
                + cases.at(position, "; allowed " + Figures.show(limit, "m") + "."));
  }
}
