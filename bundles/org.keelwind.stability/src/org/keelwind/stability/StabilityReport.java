package org.keelwind.stability;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;

/**
 * {@code run stability}: one loading condition in full. It has no rules, so {@code check} skips it.
 */
public final class StabilityReport implements Analysis {
  private static final Option<String> CONDITION =
      Option.text(
          "condition",
          "NAME",
          "The loading condition, by id, name or phase. Default: the first in which the unit floats free.");

  @Override
  public List<Option<?>> options() {
    return List.of(CONDITION, Farm.UNIT);
  }

  @Override
  public List<String> requires() {
    return List.of(DamageRequirement.COLLISION);
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Tendons.requireReadableLoads(context);
    Condition condition = chosen(context);
    Result.Builder result =
        Result.builder().note("The loading condition is '" + condition.name() + "'.");
    if (condition.isGuessed()) {
      result.note(
          "The floater describes no tow: this is the unit as it operates, clean and without its lines.");
    }
    if (condition.unit().turbineIfAny().isEmpty()) {
      result.note("The unit has no turbine: masses are the floater's alone.");
    }
    Assessment.part(result, "The metacentric height is", () -> addUpright(result, condition));
    var trials = new DamageTrials(List.of(condition), context);
    if (condition.isOnTendons()) {
      result.note("Tendons keep the unit upright, so it has no righting curves (15.3).");
      Assessment.part(
          result,
          "The damage cases are",
          () -> result.table(DamageTable.onTendons(condition, trials, context)));
    } else {
      Assessment.part(
          result,
          "The righting curves are",
          () -> new IntactReport(condition, result, context).add());
      Assessment.part(
          result,
          "The damage cases are",
          () -> result.table(DamageTable.afloat(condition, trials, result, context)));
    }
    result.table(verdicts(condition, trials, context));
    Result found = result.build();
    Map.of(
            "metacentricHeight",
            "m",
            "areaRatio",
            "",
            "downfloodingAngle",
            "deg",
            "criticalAxis",
            "deg")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(promised -> found.value(promised.getKey()).isEmpty())
        .forEach(promised -> result.value(promised.getKey(), Double.NaN, promised.getValue()));
    return result.build();
  }

  private static Condition chosen(AnalysisContext context) {
    List<Condition> all = Condition.of(Farm.chosen(context), context);
    Optional<String> name = context.option(CONDITION);
    if (name.isEmpty()) {
      return all.stream().filter(one -> !one.isOnTendons()).findFirst().orElse(all.get(0));
    }
    String wanted = plain(name.get());
    return Stream.<Predicate<Condition>>of(
            one -> one.name().equals(name.get()),
            one -> plain(one.name()).equals(wanted),
            one -> plain(Objects.toString(one.given().getName(), "")).equals(wanted),
            one -> plain(one.given().getPhase().getLiteral()).equals(wanted))
        .flatMap(test -> all.stream().filter(test))
        .filter(one -> !wanted.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "there is no loading condition '%s'; expected one of %s"
                        .formatted(
                            name.get(),
                            all.stream().map(Condition::name).collect(Collectors.joining(", ")))));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** A design file often leaves the masses aloft to another tool. No verdict rests on this. */
  private static List<Variant> variants(Result.Builder result, Condition condition) {
    try {
      condition.unit().turbineIfAny().ifPresent(TurbineModel::headMass);
    } catch (NotAssessedException e) {
      if (condition.given().eContainer() == null) {
        Loading bare = condition.unit().loadingWithoutHead();
        result
            .value("headMassKnown", 0, "")
            .note(
                "The upright values leave out rotor and nacelle, so the metacentric height is too high. "
                    + e.getMessage());
        return Variant.all(condition, condition.isGuessed() ? bare.withoutGrowth() : bare);
      }
    }
    return condition.variants();
  }

  private static void addUpright(Result.Builder result, Condition condition) {
    InitialStability upright = InitialStability.least(variants(result, condition));
    result
        .value("metacentricHeight", upright.metacentricHeight(), "m")
        .value("displacement", upright.displacement() / condition.unit().site().gravity(), "kg")
        .value("centreOfGravity", upright.variant().loading().total().centre().toArray(), "m");
    if (condition.unit().hull().hasGeometry()) {
      result.value("draught", upright.draught(), "m");
    }
    if (!upright.variant().label().isEmpty()) {
      result.note(
          "The upright values are those of the least metacentric height"
              + upright.variant().label()
              + ".");
    }
  }

  private static Table verdicts(Condition condition, DamageTrials trials, AnalysisContext context) {
    var findings =
        new Findings(
            Stream.concat(new IntactStability().rules().stream(), DamageStability.RULES.stream())
                .toList());
    IntactStability.assess(condition, findings, context);
    if (!condition.isGuessed() && DamageRequirement.waiver(condition.unit(), context).isEmpty()) {
      DamageStability.assess(List.of(condition), trials, findings, context);
    }
    Table.Builder table =
        Table.builder("criteria", "Criteria")
            .column("rule", "")
            .column("verdict", "")
            .column("utilisation", "")
            .column("finding", "");
    for (Check check : findings.on(condition.unit().unit(), "")) {
      if (check.verdict() != Verdict.NOT_APPLICABLE) {
        table.row(
            check.rule().id(),
            check.verdict().key(),
            check.utilisation().orElse(Double.NaN),
            check.message());
      }
    }
    return table.build();
  }
}
