package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Closure;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.Mooring;
import org.keelwind.model.Opening;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.Vec3;

/** The checks of one design with a line lost, before the verdict decides whether they apply. */
record DamageChecks(AnalysisContext context, UnitModel unit, DamageSweep sweep) {
  /** Those that are the same for all its units. */
  List<Check> ofDesign() {
    MooringModel model;
    try {
      model = unit.mooring(0);
    } catch (NotAssessedException e) {
      return DamageRules.OF_DESIGN.stream()
          .map(rule -> rule.on(unit.unit()).notAssessed(Assessment.reason(e)))
          .toList();
    }
    Mooring mooring = model.mooring();
    List<Check> checks = new ArrayList<>();
    checks.add(sweep.assess(DamageRules.REST, mooring, this::rest));
    checks.add(
        sweep.assess(DamageRules.PROGRESSIVE, mooring, new Progression(model, sweep)::check));
    checks.add(sweep.assess(DamageRules.TILT, mooring, this::tilt));
    checks.add(sweep.assess(DamageRules.OFFSET, mooring, this::offset));
    addLines(model, checks);
    addAnchors(model, checks);
    addCable(checks);
    return checks;
  }

  private Check rest(Check.Builder check, Cases cases) {
    return sweep.faults().isEmpty()
        ? check.pass(
            "The unit comes to rest in all "
                + cases.positions().size()
                + " cases."
                + cases.disclaimer())
        : check.fail(String.join(" ", sweep.faults()) + cases.disclaimer());
  }

  private void addLines(MooringModel model, List<Check> checks) {
    var factors = new Factors(context, Factors.State.DAMAGED);
    List<Line> lines = model.mooring().getLines();
    for (Line line : lines) {
      checks.add(
          sweep.assess(
              DamageRules.TENSION,
              line,
              (check, cases) -> new LineChecks(model, cases).tension(check, line, factors)));
      if (line.getRole() == LineRole.TENDON) {
        checks.add(
            sweep.assess(
                DamageRules.TAUT,
                line,
                (check, cases) -> new LineChecks(model, cases).taut(check, line)));
      }
      if (LineChecks.hasRope(line)) {
        checks.add(
            sweep.assess(
                DamageRules.ROPE,
                line,
                (check, cases) -> new LineChecks(model, cases).rope(check, line)));
      }
    }
    if (!unit.hasTendons()) {
      checks.add(DamageRules.TAUT.on(model.mooring()).notApplicable("No line is a tendon."));
    }
    if (lines.stream().noneMatch(LineChecks::hasRope)) {
      checks.add(DamageRules.ROPE.on(model.mooring()).notApplicable("No line has fibre rope."));
    }
  }

  private void addAnchors(MooringModel model, List<Check> checks) {
    var anchors =
        new AnchorChecks(model, sweep.cases(), new Factors(context, Factors.State.DAMAGED));
    for (Anchor anchor : model.anchors()) {
      checks.add(
          sweep.assess(
              DamageRules.UPLIFT, anchor, (check, cases) -> anchors.uplift(check, anchor)));
      checks.add(
          sweep.assess(
              DamageRules.HOLDING, anchor, (check, cases) -> anchors.holding(check, anchor)));
      checks.add(
          sweep.assess(
              DamageRules.DIRECTION, anchor, (check, cases) -> anchors.direction(check, anchor)));
    }
  }

  private void addCable(List<Check> checks) {
    Cable cable = unit.unit().getCable();
    if (cable != null && Boolean.TRUE.equals(cable.getLossAccepted())) {
      Stream.of(DamageRules.CABLE_TENSION, DamageRules.CABLE_BEND, DamageRules.CABLE_CLASH)
          .forEach(
              rule ->
                  checks.add(
                      rule.on(cable)
                          .notApplicable("The owner accepts the loss of the cable (Annex K).")));
      return;
    }
    EObject element = cable == null ? unit.unit() : cable;
    var found =
        new Lazy<>(
            () ->
                CableChecks.of(
                    context, unit, sweep.cases().byLostLeg().values(), sweep.cases().disclaimer()));
    checks.add(
        sweep.assess(
            DamageRules.CABLE_TENSION, element, (check, cases) -> found.get().tension(check)));
    checks.add(
        sweep.assess(DamageRules.CABLE_BEND, element, (check, cases) -> found.get().bend(check)));
    checks.add(
        sweep.assess(DamageRules.CABLE_CLASH, element, (check, cases) -> found.get().clash(check)));
  }

  private Check tilt(Check.Builder check, Cases cases) {
    for (Opening opening : unit.hull().floater().getOpenings()) {
      if (opening.getClosure() != Closure.WATERTIGHT) {
        Vec3 edge = Places.edge(opening);
        MeanPosition lowest = cases.worst(at -> -at.pose().toGlobal(edge).z());
        if (lowest.pose().toGlobal(edge).z() <= 0) {
          return lowest
              .trace(check)
              .fail(
                  "The opening '"
                      + Elements.label(opening)
                      + "' is under water"
                      + cases.at(lowest, "."));
        }
      }
    }
    Criterion limit = context.criterion(MooringCriteria.TILT);
    MeanPosition position = cases.worst(at -> -at.pose().rotation().zAxis().z());
    double tilt = Math.toDegrees(position.pose().rotation().tilt());
    if (tilt <= limit.value()) {
      Places.requireOpenings(unit.hull().floater());
    }
    return position
        .trace(check)
        .using(limit)
        .compare(tilt, limit.value(), "deg")
        .judge(
            "Tilt "
                + Figures.show(tilt, "deg")
                + cases.at(position, "; allowed " + Figures.show(limit.value(), "deg") + "."));
  }

  private Check offset(Check.Builder check, Cases cases) {
    MeanPosition position = cases.worst(MeanPosition::offset);
    String found = "Offset " + Figures.show(position.offset(), "m");
    if (Factors.basis(context).map(DesignBasis::getMaxDamagedOffset).isEmpty()) {
      return Surroundings.of(context).hasBoundary()
          ? check.notApplicable(
              found + "; the design basis sets no limit, so the boundary is the unit's area.")
          : check.notAssessed(
              found
                  + "; the unit has no area to stay in: give the layout a boundary, or the design basis a max damaged offset.");
    }
    double limit = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_DAMAGED_OFFSET);
    return position
        .trace(check)
        .compare(position.offset(), limit, "m")
        .judge(found + cases.at(position, "; allowed " + Figures.show(limit, "m") + "."));
  }

  /** For each lost leg, the ground between the intact watch circle and the drifted positions. */
  List<Footprint> footprints() {
    List<Footprint> footprints = new ArrayList<>();
    sweep
        .cases()
        .byLostLeg()
        .forEach(
            (leg, drifted) -> {
              List<MeanPosition> positions = new ArrayList<>(drifted);
              positions.addAll(Screening.of(Situation.OPERATING, unit, context).positions());
              footprints.add(Footprint.of(" with '" + leg.label() + "' lost", unit, positions));
            });
    return footprints;
  }

  /** Those that depend on where a unit stands. */
  List<Check> ofUnit(Unit one, Supplier<List<Footprint>> footprints) {
    List<Check> checks = new ArrayList<>();
    for (Clearance kind : Clearance.values()) {
      checks.add(
          Assessment.of(
              kind.damaged(),
              one,
              begun ->
                  kind.absence(context)
                      .map(begun::notApplicable)
                      .orElseGet(
                          () ->
                              sweep.assess(
                                  kind.damaged(),
                                  one,
                                  (check, cases) ->
                                      kind.judge(
                                          check,
                                          one,
                                          footprints.get(),
                                          cases.disclaimer(),
                                          context)))));
    }
    return checks;
  }
}
