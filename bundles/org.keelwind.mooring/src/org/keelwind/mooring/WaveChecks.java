package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.response.Swing;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Segment;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Vec3;

/**
 * Lines, anchors and offset with the unit's motion in the extreme sea of a return period. Each is
 * looked at in the mean position that loads it most.
 */
record WaveChecks(UnitModel unit, Cases cases, ReturnPeriod period, Factors factors) {
  static final Rule TENSION =
      new Rule(
          "mooring.waves.tension",
          "14.2, 14.3",
          "Intact line tension in the 50-year sea",
          "Mean, slow and wave-frequency tension of each segment ≤ corroded breaking strength / safety factor of a dynamic analysis; for a tendon, ≤ its allowable tension.");
  static final Rule TAUT =
      new Rule(
          "mooring.waves.taut",
          "15.4",
          "Tendons stay taut in the 50-year sea",
          "The least tension of a tendon, with slow and wave-frequency motion, is above 0.");
  static final Rule HOLDING =
      new Rule(
          "mooring.waves.holding",
          "11",
          "Anchor holding in the 50-year sea",
          "The mean pull along the seabed and all that waves add to its lines' tension ≤ horizontal capacity / safety factor.");
  static final Rule OFFSET =
      new Rule(
          "mooring.waves.offset",
          "7.6.4",
          "Intact offset in the 50-year sea",
          "The largest mean offset with slow and wave-frequency motion ≤ the design basis's limit.");
  static final Rule LINE_LOST =
      new Rule(
          "mooring.waves.line-lost",
          "14.2, 14.3, K",
          "Line tension in waves with a line lost",
          "Where the mooring counts as redundant, in DLC F2.2: " + TENSION.method());
  static final List<Rule> RULES = List.of(TENSION, TAUT, HOLDING, OFFSET, LINE_LOST);

  private static final String METHOD =
      " Frequency-domain screening of three hours, parked, with waves along a steady wind and current.";

  private record Loaded(Swing swing, Swing.End end, Factors.Allowance allowed) {
    double utilisation() {
      return end.largest() / allowed.load();
    }
  }

  /** Those of a design with all its lines. */
  static List<Check> intact(UnitModel unit, Factors factors) {
    List<Check> checks = new ArrayList<>();
    var one = new Intact(unit, factors);
    if (unit.unit().getMooring() == null) {
      return RULES.stream()
          .map(rule -> rule.on(unit.unit()).notAssessed("The unit has no mooring."))
          .toList();
    }
    for (Line line : unit.unit().getMooring().getLines()) {
      checks.add(one.assess(TENSION, line, (check, waves) -> waves.tension(check, line)));
      if (line.getRole() == LineRole.TENDON) {
        checks.add(one.assess(TAUT, line, (check, waves) -> waves.taut(check, line)));
      }
    }
    if (!unit.hasTendons()) {
      checks.add(TAUT.on(unit.unit().getMooring()).notApplicable("No line is a tendon."));
    }
    checks.add(one.assess(OFFSET, unit.unit(), (check, waves) -> waves.offset(check)));
    try {
      for (Anchor anchor : unit.mooring(0).anchors()) {
        checks.add(one.assess(HOLDING, anchor, (check, waves) -> waves.holding(check, anchor)));
      }
    } catch (NotAssessedException e) {
      checks.add(HOLDING.on(unit.unit()).notAssessed(Assessment.reason(e)));
    }
    return checks;
  }

  private record Intact(UnitModel unit, Factors factors) {
    Check assess(Rule rule, EObject element, BiFunction<Check.Builder, WaveChecks, Check> judge) {
      return Assessment.of(
          rule,
          element,
          check -> {
            Screening storm = Screening.of(Situation.STORM, unit, factors.context());
            if (storm.lost().isPresent()) {
              return check.fail(storm.lost().get());
            }
            var waves = new WaveChecks(unit, Cases.of(storm), ReturnPeriod.YEARS50, factors);
            return storm
                .weather()
                .qualify(judge.apply(check.using(storm.weather().criteria()), waves));
          });
    }
  }

  private List<Swing> swings(MeanPosition at) {
    factors.context().progress(0);
    return Swing.of(factors.context(), unit, at, period);
  }

  private ToDoubleFunction<MeanPosition> meanTension(Line line) {
    List<String> names = line.getSegments().stream().map(unit.mooring(0)::nameOf).toList();
    return at -> names.stream().mapToDouble(name -> LineChecks.tension(at, name)).max().orElse(0);
  }

  private Stream<Swing.End> ends(Swing swing, Segment segment) {
    String name = unit.mooring(0).nameOf(segment);
    return swing.ends().stream().filter(end -> end.segment().equals(name));
  }

  Check tension(Check.Builder check, Line line) {
    List<Loaded> all = new ArrayList<>();
    for (Swing swing : swings(cases.where(at -> at.keeps(line)).worst(meanTension(line)))) {
      for (Segment segment : line.getSegments()) {
        LineSection section = LineSection.of(segment);
        ends(swing, segment)
            .forEach(end -> all.add(new Loaded(swing, end, allowance(line, section, end))));
      }
    }
    if (all.isEmpty()) {
      return check.notApplicable("Nothing holds the line.");
    }
    Loaded worst = Collections.max(all, Comparator.comparingDouble(Loaded::utilisation));
    check.input("mean tension", worst.end.mean(), "N");
    return judge(check, "Tension ", worst.end.largest(), worst.swing, worst.allowed);
  }

  /** Under DNV's rules a stated share of dynamic tension governs where it is the larger. */
  private Factors.Allowance allowance(Line line, LineSection section, Swing.End end) {
    if (line.getRole() == LineRole.TENDON) {
      return factors.ofTendon(section);
    }
    Optional<Factors.Weighted> dnv = factors.weighted(section);
    if (dnv.isEmpty()) {
      MooringCriteria.Pair safety = MooringCriteria.LINE_IN_WAVES;
      return factors.ofLine(
          section, factors.state() == Factors.State.DAMAGED ? safety.damaged() : safety.intact());
    }
    double stated = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__DYNAMIC_TENSION_SHARE, 0);
    double dynamic = Math.max(end.largest() - end.mean(), stated * end.mean());
    double weighted = dnv.get().mean() * end.mean() + dnv.get().dynamic() * dynamic;
    double factor = end.largest() > 0 ? weighted / end.largest() : 1;
    Factors.Allowance sum = dnv.get().allowed();
    return new Factors.Allowance(
        sum.load() / factor,
        "which DNV-ST-0119's load factors raise by "
            + Figures.show(factor)
            + " to "
            + sum.account(),
        sum.criteria());
  }

  Check taut(Check.Builder check, Line tendon) {
    ToDoubleFunction<MeanPosition> mean = meanTension(tendon);
    ToDoubleFunction<Swing> least =
        swing ->
            tendon.getSegments().stream()
                .flatMap(segment -> ends(swing, segment))
                .mapToDouble(Swing.End::least)
                .min()
                .orElse(0);
    Swing worst =
        worst(cases.worst(at -> -mean.applyAsDouble(at)), swing -> -least.applyAsDouble(swing));
    double tension = least.applyAsDouble(worst);
    String found =
        tension <= 0
            ? "The tendon goes slack"
            : "The least tension is " + Figures.show(tension, "N");
    trace(check, worst).compare(0, Math.max(0, tension), "N");
    return qualified(check, worst, check.judgeStrictly(found + where(worst) + "." + METHOD));
  }

  Check holding(Check.Builder check, Anchor anchor) {
    String name = unit.mooring(0).nameOf(anchor);
    Vec3 normal = unit.seabed().normal();
    ToDoubleFunction<MeanPosition> steady = at -> at.lines().forceOn(name).cross(normal).length();
    ToDoubleFunction<Swing> pull =
        swing -> steady.applyAsDouble(swing.from()) + added(swing, name, normal);
    Swing worst = worst(cases.worst(steady), pull);
    Factors.Allowance allowed =
        factors.ofAnchor(
            Inputs.number(anchor, Literals.ANCHOR__HORIZONTAL_CAPACITY),
            MooringCriteria.holding(
                Inputs.required(anchor, Literals.ANCHOR__TYPE, AnchorType.class)));
    return judge(check, "Pull along the seabed ", pull.applyAsDouble(worst), worst, allowed);
  }

  /** What waves add along the seabed, with each line pulling as steeply as it does on average. */
  private static double added(Swing swing, String node, Vec3 normal) {
    double sum = 0;
    for (Swing.End end : swing.ends()) {
      if (end.node().equals(node)) {
        SegmentState state = swing.from().lines().segment(end.segment());
        Vec3 force = (state.endA().node().equals(node) ? state.endA() : state.endB()).force();
        sum +=
            (end.largest() - end.mean())
                * (end.mean() > 0 ? force.unit().cross(normal).length() : 1);
      }
    }
    return sum;
  }

  Check offset(Check.Builder check) {
    double limit = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_OFFSET);
    Swing worst = worst(cases.worst(MeanPosition::offset), Swing::offset);
    return trace(check, worst)
        .compare(worst.offset(), limit, "m")
        .judge(
            "Offset "
                + Figures.show(worst.offset(), "m")
                + where(worst)
                + "; allowed "
                + Figures.show(limit, "m")
                + "."
                + METHOD);
  }

  private Swing worst(MeanPosition at, ToDoubleFunction<Swing> value) {
    return Collections.max(swings(at), Comparator.comparingDouble(value));
  }

  private static Check judge(
      Check.Builder check, String what, double load, Swing swing, Factors.Allowance allowed) {
    trace(check, swing).using(allowed.criteria()).compare(load, allowed.load(), "N");
    String limit = "; allowed " + Figures.show(allowed.load(), "N") + ", " + allowed.account();
    return qualified(
        check, swing, check.judge(what + Figures.show(load, "N") + where(swing) + limit + METHOD));
  }

  /** Without the lines' dynamics a fail stands, but no pass. */
  private static Check qualified(Check.Builder check, Swing swing, Check judged) {
    return swing.isDynamic() || judged.verdict() != Verdict.PASS
        ? judged
        : check.notAssessed(
            "The tension in waves needs a drag coefficient or a material for every line type.");
  }

  private static Check.Builder trace(Check.Builder check, Swing swing) {
    return swing
        .from()
        .trace(check)
        .input("Hs", swing.sea().height(), "m")
        .input("Tp", swing.sea().period(), "s");
  }

  private static String where(Swing swing) {
    return " at Hs %s and Tp %s, %s"
        .formatted(
            Figures.show(swing.sea().height(), "m"),
            Figures.show(swing.sea().period(), "s"),
            swing.from().describe());
  }
}
