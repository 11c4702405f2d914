package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Rigging;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statics.NoEquilibriumException;

/**
 * A design's mean positions with each leg lost in turn, at either end, from every heading:
 * operating (DLC F1.2) and parked (DLC F2.2). The lines are at the end of their life.
 */
final class DamageSweep implements Lasting {
  /** After this many cases of one leg that the solver gives up on, the rest are left. */
  private static final int MOST_UNSOLVED = 3;

  private static final String PARKED = "parked";

  private record Load(String phrase, Weather weather) {}

  private final List<MeanPosition> positions = new ArrayList<>();
  private final Map<MooringSolution, Rigging> riggings = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final Set<String> gaps = new LinkedHashSet<>();
  private final List<Load> loads = new ArrayList<>();
  private boolean adrift;

  /** Computed once in a run. What cannot be computed is among its {@link #gaps}. */
  static DamageSweep of(UnitModel unit, AnalysisContext context) {
    return context.shared(DamageSweep.class, unit, () -> new DamageSweep(unit, context));
  }

  private DamageSweep(UnitModel unit, AnalysisContext context) {
    attempt("DLC F1.2", () -> loads.add(new Load("operating", Weather.operating(unit, context))));
    attempt(
        "DLC F2.2",
        () -> loads.add(new Load(PARKED, Weather.parked(returnPeriod(context), unit, context))));
    for (Load load : loads) {
      if (!load.weather().omitted().isEmpty()) {
        gaps.add(
            "The "
                + load.phrase()
                + " cases lack input for "
                + String.join(", ", load.weather().omitted())
                + ". "
                + load.weather().lacks());
      }
    }
    if (!loads.isEmpty()) {
      attempt(
          "The sweep",
          () -> {
            List<Leg> legs = Leg.of(unit.mooring(0).mooring());
            for (int i = 0; i < legs.size(); i++) {
              double done = (double) i / legs.size();
              sweep(
                  states(unit, legs.get(i)),
                  Screening.headings(unit.mooring(0)),
                  () -> context.progress(done));
            }
          });
    }
  }

  static ReturnPeriod returnPeriod(AnalysisContext context) {
    return Factors.basis(context)
        .flatMap(
            basis ->
                Inputs.optional(
                    basis, Literals.DESIGN_BASIS__DAMAGED_RETURN_PERIOD, ReturnPeriod.class))
        .orElse(ReturnPeriod.YEARS1);
  }

  private void attempt(String part, Runnable work) {
    try {
      work.run();
    } catch (NotAssessedException | NoSolutionException e) {
      gaps.add(part + " is left out. " + Assessment.reason(e));
    }
  }

  private List<Rigging> states(UnitModel unit, Leg leg) {
    List<Fouling> foulings = unit.foulings();
    List<Rigging> states = new ArrayList<>();
    for (Load load : loads) {
      for (LineLoss loss : LineLoss.of(leg)) {
        for (double level : load.weather().levels()) {
          states.add(
              Rigging.of(
                  unit,
                  load.weather(),
                  level,
                  foulings.get(foulings.size() - 1),
                  Optional.of(loss),
                  load.phrase()));
        }
      }
    }
    return states;
  }

  /** At each heading the unit drifts from its station once; the other states start from there. */
  private void sweep(List<Rigging> states, List<Double> headings, Runnable progress) {
    int unsolved = 0;
    MooringSolution atStation = states.get(0).asDrawn();
    for (double heading : headings) {
      progress.run();
      MooringSolution start = atStation;
      for (Rigging state : states) {
        try {
          MeanPosition position = state.settle(heading, start);
          positions.add(position);
          riggings.put(position.lines(), state);
          start = position.lines();
        } catch (NoSolutionException e) {
          if (Assessment.isFaultOfDesign(e)) {
            faults.add(state.explain(heading, e));
            adrift |=
                e instanceof NoEquilibriumException lost
                    && lost.reason() == NoEquilibriumException.Reason.DRIFTS_AWAY;
            return;
          }
          gaps.add(state.explain(heading, e));
          if (++unsolved == MOST_UNSOLVED) {
            return;
          }
        }
      }
    }
  }

  Cases cases() {
    String disclaimer =
        loads.stream()
            .map(load -> load.weather().disclaimer())
            .distinct()
            .collect(Collectors.joining());
    return new Cases(positions, disclaimer + " The transient after the break is not simulated.");
  }

  /** Whether one of the positions is of DLC F2.2. */
  boolean isParked(MeanPosition position) {
    Weather weather = riggingOf(position).weather();
    return loads.stream()
        .anyMatch(load -> load.weather() == weather && load.phrase().equals(PARKED));
  }

  /** The state in which one of the positions was found. */
  Rigging riggingOf(MeanPosition position) {
    return Objects.requireNonNull(riggings.get(position.lines()));
  }

  /** For each leg whose loss leaves the unit without rest, the first such case. */
  List<String> faults() {
    return faults;
  }

  /** Whether the unit drifts away without end in some case. */
  boolean isAdrift() {
    return adrift;
  }

  /** Why some loads or cases are missing. */
  List<String> gaps() {
    return List.copyOf(gaps);
  }

  /** One check. The cases that were found can fail it; it passes only if none is missing. */
  Check assess(Rule rule, EObject element, BiFunction<Check.Builder, Cases, Check> judge) {
    String missing =
        Stream.concat(faults.stream(), gaps.stream())
            .limit(MOST_UNSOLVED)
            .collect(Collectors.joining(" "));
    if (positions.isEmpty() && faults.isEmpty()) {
      return rule.on(element).notAssessed(missing);
    }
    Check found =
        Assessment.of(
            rule,
            element,
            check -> {
              loads.forEach(load -> check.using(load.weather().criteria()));
              return judge.apply(check, cases());
            });
    return found.verdict() == Verdict.PASS && !missing.isEmpty()
        ? rule.on(element).notAssessed(missing)
        : found;
  }
}
