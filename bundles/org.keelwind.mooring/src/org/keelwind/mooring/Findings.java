package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.Factors.State;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Unit;

/**
 * What the loss of a line means for the units of one design (Annex K).
 *
 * @param common the checks that they share
 * @param own the checks of each unit's place
 */
record Findings(List<Check> common, Map<Unit, List<Check>> own) {
  private static final int REASONS_SHOWN = 6;

  /** Computed once in a run. */
  static Findings of(UnitModel design, AnalysisContext context) {
    return context.shared(
        Findings.class,
        design,
        () -> {
          var checks = new DamageChecks(context, design, DamageSweep.of(design, context));
          var footprints = new Lazy<>(checks::footprints);
          Map<Unit, List<Check>> own = new LinkedHashMap<>();
          design.units().forEach(unit -> own.put(unit, checks.ofUnit(unit, footprints)));
          return new Findings(checks.ofDesign(), own);
        });
  }

  /** The checks of a unit that fail, or else those that are not assessed. */
  List<Check> reasons(Unit unit) {
    List<Check> failed = with(unit, Verdict.FAIL);
    return failed.isEmpty() ? with(unit, Verdict.NOT_ASSESSED) : failed;
  }

  private List<Check> with(Unit unit, Verdict verdict) {
    return Stream.concat(common.stream(), own.getOrDefault(unit, List.of()).stream())
        .filter(check -> check.verdict() == verdict)
        .toList();
  }

  State state(Unit unit) {
    List<Check> reasons = reasons(unit);
    if (reasons.isEmpty()) {
      return State.REDUNDANT;
    }
    return reasons.get(0).verdict() == Verdict.FAIL ? State.NON_REDUNDANT : State.UNKNOWN;
  }

  /** Units that share a mooring share its checks, so the worst of them sets the factors. */
  State state() {
    List<State> states = own.keySet().stream().map(this::state).toList();
    return Stream.of(State.NON_REDUNDANT, State.UNKNOWN)
        .filter(states::contains)
        .findFirst()
        .orElse(State.REDUNDANT);
  }

  /** The verdicts, and the checks as they apply under them (7.4.10). */
  List<Check> checks(AnalysisContext context) {
    boolean claimed = Factors.basis(context).map(DesignBasis::getRedundancyClaimed).orElse(false);
    Predicate<Unit> exempt = unit -> !claimed && state(unit) == State.NON_REDUNDANT;
    List<Check> checks = new ArrayList<>();
    own.keySet().forEach(unit -> checks.add(verdict(unit, exempt)));
    boolean allExempt = own.keySet().stream().allMatch(exempt);
    common.forEach(check -> checks.add(allExempt ? waived(check) : check));
    own.forEach(
        (unit, found) ->
            found.forEach(check -> checks.add(exempt.test(unit) ? waived(check) : check)));
    return checks;
  }

  private static Check waived(Check check) {
    if (check.verdict() == Verdict.NOT_APPLICABLE) {
      return check;
    }
    String found =
        check.verdict() == Verdict.FAIL ? " This is a reason for that: " + check.message() : "";
    return check
        .rule()
        .on(check.location())
        .notApplicable("Not required of a mooring that is not redundant (7.4.10)." + found);
  }

  private Check verdict(Unit unit, Predicate<Unit> exempt) {
    Check.Builder check = DamageRules.VERDICT.on(unit);
    List<Check> reasons = reasons(unit);
    for (Check ground : reasons.isEmpty() ? with(unit, Verdict.PASS) : reasons) {
      check.using(ground.criteria());
    }
    String rules =
        reasons.stream()
            .map(reason -> reason.rule().id())
            .distinct()
            .limit(REASONS_SHOWN)
            .collect(Collectors.joining(", "));
    return switch (state(unit)) {
      case REDUNDANT ->
          check.pass(
              "Redundant: with any one line lost, every rule is met in a quasi-static screening. The transient (DLC F1.1, F2.1) and Annex K's risk assessment are not part of it.");
      case NON_REDUNDANT ->
          exempt.test(unit)
              ? check.warn(
                  "Not redundant: it does not meet "
                      + rules
                      + ". The intact checks take higher factors (14.1).")
              : check.fail(
                  "The design basis claims redundancy, but the unit does not meet " + rules + ".");
      default ->
          check.notAssessed(
              "Not shown to be redundant, so the intact checks take higher factors. "
                  + reasons.get(0).message());
    };
  }
}
