package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.summary.Statistics;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;

/** The tension of lines and tendons (14.2, 14.3), and slack tendons (15.4). */
record LineLimits(Holding holding) {
  private static final String METHOD =
      " Characteristic tension of each segment ≤ corroded breaking strength / safety factor; for a tendon, ≤ its allowable tension; by DNV-ST-0119, γmean·Tmean + γdyn·(Tmax − Tmean) ≤ 0.95·strength.";

  static final Rule INTACT =
      new Rule(
          "ultimate.tension",
          "14.2, 14.3",
          "Simulated line tension, intact",
          "In all ultimate cases with every line in place." + METHOD);
  static final Rule DAMAGED =
      new Rule(
          "ultimate.tension-damaged",
          "14.2, 14.3",
          "Simulated line tension, with a line lost",
          "In DLC F1.2 and F2.2." + METHOD);
  static final Rule TRANSIENT =
      new Rule(
          "ultimate.tension-transient",
          "7.4.10, 14.2, 14.3",
          "Simulated line tension, as a line breaks",
          "In the line breaks of DLC F1.1 and F2.1." + METHOD);
  static final Rule SLACK =
      new Rule(
          "ultimate.slack",
          "15.4",
          "Tendons stay taut in the simulations",
          "The least tension at the foot of a tendon, in any run that it survives > the wet weight of the tendon's lowest tenth, which a lumped line can show while slack.");

  /** Under this, in N, a tension is rounding. */
  private static final double NO_PULL = 1;

  private static final double FOOT = 0.1;

  List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    addTensions(limits, INTACT, Gauge.SUPPORT.and(dlc -> !Holding.losesALine(dlc)));
    addTensions(limits, DAMAGED, dlc -> dlc.integrity() == Dlc.Integrity.LINE_LOST);
    addTensions(limits, TRANSIENT, dlc -> dlc.integrity() == Dlc.Integrity.LINE_BREAKING);
    for (Line line : holding.lines()) {
      if (line.getRole() == LineRole.TENDON) {
        limits.add(Limit.of(SLACK, line, () -> images(line).map(one -> slack(one, line)).toList()));
      }
    }
    return limits;
  }

  private Stream<Line> images(Line line) {
    return new Images(holding.plan()).of(line, holding.lines()).stream();
  }

  private void addTensions(List<Limit> limits, Rule rule, Predicate<Dlc> scope) {
    if (holding.plan().cases().stream()
        .anyMatch(one -> scope.test(one.dlc()) && one.status() != LoadCase.Status.NOT_APPLICABLE)) {
      for (Line line : holding.lines()) {
        limits.add(
            Limit.of(
                rule,
                line,
                () -> images(line).flatMap(one -> tensions(one, line, scope).stream()).toList()));
      }
    }
  }

  private List<Limit.Part> tensions(Line line, Line judged, Predicate<Dlc> scope) {
    List<Limit.Part> parts = new ArrayList<>();
    for (int k = 0; k < line.getSegments().size(); k++) {
      LineSection section = LineSection.of(line.getSegments().get(k));
      String name = Holding.name(line, k) + Holding.image(line, judged);
      Function<Sample, Statistics> tension = tension(line, k);
      var plain =
          Gauge.of("tension of " + name, "N", scope, run -> tension.apply(run).high().value());
      boolean tendon = line.getRole() == LineRole.TENDON;
      boolean weighted = !tendon && holding.accidental().weighted(section).isPresent();
      if (weighted) {
        Predicate<Dlc> lost = scope.and(Holding::losesALine);
        Predicate<Dlc> rare = scope.and(Holding::isAccidental).and(lost.negate());
        parts.add(weighted(name, section, lost, tension, holding.accidental()));
        parts.add(weighted(name, section, rare, tension, holding.survival()));
        parts.add(
            weighted(
                name,
                section,
                scope.and(dlc -> !Holding.isAccidental(dlc)),
                tension,
                holding.intact()));
      }
      if (tendon || weighted && section.type().getAllowableTension() != null) {
        parts.add(
            new Limit.Part(plain, at -> Margin.of(at.value(), factors(at).ofTendon(section))));
      } else if (!weighted) {
        parts.add(
            new Limit.Part(
                plain, at -> Margin.of(at.value(), factors(at).ofLine(section, safety(at)))));
      }
    }
    return parts;
  }

  /** Along the segment; from a solver that gives only a plain line's ends, the higher end. */
  private Function<Sample, Statistics> tension(Line line, int segment) {
    int number = holding.number(line);
    String along = MooringLoad.segmentTension(number, segment + 1);
    String fairlead = "FairTen" + number;
    String anchor = "AnchTen" + number;
    return run -> {
      if (run.has(along) || line.getSegments().size() > 1) {
        return run.of(along);
      }
      return run.of(run.high(fairlead) >= run.high(anchor) ? fairlead : anchor);
    };
  }

  private Factors factors(Reading at) {
    return holding.of(at.dlc());
  }

  private static Criterion safety(Reading at) {
    if (at.quasiStatic()) {
      return Holding.isAccidental(at.dlc())
          ? MooringCriteria.LINE.damaged()
          : MooringCriteria.LINE.intact();
    }
    return switch (at.dlc().integrity()) {
      case LINE_BREAKING -> LimitCriteria.LINE_TRANSIENT;
      case LINE_LOST -> LimitCriteria.LINE_DAMAGED;
      default ->
          Holding.isAccidental(at.dlc())
              ? LimitCriteria.LINE_ROBUSTNESS
              : LimitCriteria.LINE_INTACT;
    };
  }

  private static Limit.Part weighted(
      String name,
      LineSection section,
      Predicate<Dlc> scope,
      Function<Sample, Statistics> tension,
      Factors factors) {
    Factors.Weighted rule = factors.weighted(section).orElseThrow();
    ToDoubleFunction<Sample> design =
        run -> {
          if (run.hasQuasiStaticLines()) {
            throw new NotAssessedException("DNV-ST-0119 needs the tension of dynamic lines.");
          }
          Statistics found = tension.apply(run);
          return rule.mean() * found.mean()
              + rule.dynamic() * (found.high().value() - found.mean());
        };
    return new Limit.Part(
        Gauge.of("design tension of " + name, "N", scope, design),
        at -> Margin.of(at.value(), rule.allowed()));
  }

  private Limit.Part slack(Line tendon, Line judged) {
    int number = holding.number(tendon);
    List<Integer> leg =
        Leg.of(holding.model().mooring()).stream()
            .filter(one -> one.lines().contains(tendon))
            .flatMap(one -> one.lines().stream().map(holding::number))
            .toList();
    double weight =
        tendon.getSegments().stream()
            .mapToDouble(
                one ->
                    Inputs.number(one, Literals.SEGMENT__LENGTH)
                        * Math.abs(LineSection.of(one).wetWeight(holding.plan().design().site())))
            .sum();
    double least = Math.max(NO_PULL, FOOT * weight);
    ToDoubleFunction<Sample> lowest =
        run ->
            run.run().scenario().events().stream()
                    .anyMatch(
                        one -> one instanceof Event.LineBreak lost && leg.contains(lost.line()))
                ? Double.POSITIVE_INFINITY
                : Math.min(run.low("AnchTen" + number), run.low("FairTen" + number));
    String label =
        "least tension of '" + Elements.label(tendon) + "'" + Holding.image(tendon, judged);
    return new Limit.Part(
        new Gauge(label, "N", Gauge.Sense.LOWEST, Gauge.SUPPORT, lowest, ""),
        at ->
            new Margin(
                least,
                at.value(),
                "N",
                "Under " + Figures.show(least, "N") + " it counts as slack.",
                List.of(),
                List.of()));
  }
}
