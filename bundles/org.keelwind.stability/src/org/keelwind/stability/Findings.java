package org.keelwind.stability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lasting;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.NoSolutionException;

/** The verdicts on one design, each worked out once however many units share it. */
final class Findings {
  private record Checks(List<Check> ofUnits) implements Lasting {}

  private final Map<Rule, List<Finding>> byRule = new LinkedHashMap<>();

  Findings(List<Rule> rules) {
    rules.forEach(rule -> byRule.put(rule, new ArrayList<>()));
  }

  /** Such as "In 'survival'". */
  static String where(List<Condition> conditions) {
    return conditions.stream()
        .map(Condition::name)
        .collect(Collectors.joining("' and '", "In '", "'"));
  }

  /** What a function finds, or else the reason: a fail if that is the design's fault. */
  void add(Rule rule, String where, Supplier<Finding> find) {
    Finding finding;
    try {
      finding = find.get();
    } catch (NotAssessedException | NoSolutionException e) {
      String message = where + ": " + Assessment.reason(e);
      finding =
          Assessment.isFaultOfDesign(e)
              ? check -> check.fail(where + ", the unit finds no rest: " + e.getMessage() + ".")
              : check -> check.notAssessed(message);
    }
    Objects.requireNonNull(byRule.get(rule)).add(finding);
  }

  /** Lets a function add findings; if it lacks an input, no rule is assessed. */
  void addAll(Runnable assess) {
    try {
      assess.run();
    } catch (NotAssessedException e) {
      byRule.values().forEach(list -> list.add(check -> check.notAssessed(Assessment.reason(e))));
    }
  }

  /** A rule that nothing was added for does not apply, for this reason. */
  List<Check> on(Unit unit, String otherwise) {
    Location at = Location.of(unit);
    List<Check> checks = new ArrayList<>();
    byRule.forEach(
        (rule, findings) -> {
          findings.forEach(finding -> checks.add(finding.on(rule.on(at))));
          if (findings.isEmpty()) {
            checks.add(rule.on(at).notApplicable(otherwise));
          }
        });
    return checks;
  }

  /** The checks of every unit of the farm. A design with a waiver is not assessed. */
  static Result ofFarm(
      AnalysisContext context,
      List<Rule> rules,
      Function<UnitModel, Optional<String>> waiver,
      BiConsumer<UnitModel, Findings> assess,
      String otherwise) {
    Result.Builder result = Result.builder();
    for (UnitModel design : Farm.of(context).designs()) {
      Optional<String> waived = waiver.apply(design);
      Supplier<Checks> find =
          () -> {
            var findings = new Findings(rules);
            if (waived.isEmpty()) {
              findings.addAll(() -> assess.accept(design, findings));
            }
            return new Checks(
                design.units().stream()
                    .flatMap(unit -> findings.on(unit, waived.orElse(otherwise)).stream())
                    .toList());
          };
      result.checks(context.shared(Checks.class, List.of(design, rules, waived), find).ofUnits());
    }
    return result.build();
  }
}
