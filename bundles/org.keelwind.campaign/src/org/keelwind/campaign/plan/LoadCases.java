package org.keelwind.campaign.plan;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.model.Elements;
import org.keelwind.model.Unit;

/** {@code run load-cases}: the plan, before anything is simulated. */
public final class LoadCases implements Analysis {
  @Override
  public List<Option<?>> options() {
    return Selection.OPTIONS;
  }

  @Override
  public List<Criterion> criteria() {
    return PlanCriteria.ALL;
  }

  @Override
  public List<String> requires() {
    return Plan.REQUIRES;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) {
    Plan plan = Plan.of(context, Selection.of(context));
    Effort effort = plan.effort();
    List<LoadCase> cases = plan.designs().stream().flatMap(one -> one.cases().stream()).toList();
    boolean complete =
        cases.stream()
            .allMatch(
                one ->
                    one.status() == LoadCase.Status.COMPLETE
                        || one.status() == LoadCase.Status.NOT_APPLICABLE);
    Result.Builder result =
        Result.builder()
            .value(
                "runs",
                cases.stream().mapToInt(one -> one.runs().size() + one.laterRuns()).sum(),
                "")
            .value("simulations", effort.simulations(), "")
            .value("simulatedTime", effort.simulatedTime(), "s")
            .value("processorTime", effort.processorTime(), "s")
            .value("complete", complete ? 1 : 0, "")
            .table(casesTable(plan))
            .table(criteriaTable(cases))
            .table(RunTable.of(cases))
            .note(
                "With equal runs made once, %s simulations cover %s and should take about %s on one core."
                    .formatted(
                        effort.simulations(),
                        hours(effort.simulatedTime()),
                        hours(effort.processorTime())));
    cases.stream()
        .filter(one -> one.status() == LoadCase.Status.PARTIAL)
        .forEach(one -> result.note(one.reason()));
    for (DesignPlan design : plan.designs()) {
      result.note(
          plan.designs().size() == 1
              ? design.headings()
              : units(design) + ": " + design.headings());
    }
    addNotes(result, cases);
    return result.build();
  }

  private static String hours(double time) {
    return time < Setting.HOUR
        ? Figures.show(Math.ceil(time / 60), "min")
        : String.format(Locale.ROOT, "%.1f h", time / Setting.HOUR);
  }

  private static String units(DesignPlan plan) {
    List<Unit> units = plan.design().units();
    return Elements.label(units.get(0))
        + (units.size() > 1 ? " and " + (units.size() - 1) + " alike" : "");
  }

  static String words(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static Table casesTable(Plan plan) {
    Table.Builder table =
        Table.builder("cases", "Design load cases")
            .column("units", "")
            .column("DLC", "")
            .column("situation", "")
            .column("limit state", "")
            .column("load factor", "")
            .column("characteristic value", "")
            .column("status", "")
            .column("groups", "")
            .column("runs", "")
            .column("later runs", "")
            .column("simulated time", "s")
            .column("reason", "");
    for (DesignPlan design : plan.designs()) {
      for (LoadCase one : design.cases()) {
        Dlc dlc = one.dlc();
        if (plan.selection().dlcs().contains(dlc)) {
          table.row(
              units(design),
              dlc.label(),
              dlc.title(),
              dlc.isFatigue() ? "fatigue" : "ultimate",
              one.loadFactor().value(),
              words(dlc.characteristic()),
              words(one.status()),
              one.groups().size(),
              one.runs().size(),
              one.laterRuns(),
              one.runs().stream().mapToDouble(run -> run.scenario().duration()).sum()
                  + one.laterTime(),
              one.runs().isEmpty() ? one.reason() : "");
        }
      }
    }
    return table.build();
  }

  private static Table criteriaTable(List<LoadCase> cases) {
    Table.Builder table =
        Table.builder("criteria", "Figures that the design basis may override")
            .column("criterion", "")
            .column("value", "")
            .column("standing", "")
            .column("source", "");
    cases.stream()
        .filter(one -> !one.runs().isEmpty())
        .flatMap(one -> Stream.concat(Stream.of(one.loadFactor()), one.criteria().stream()))
        .distinct()
        .sorted(Comparator.comparing(Criterion::id))
        .forEach(one -> table.row(one.id(), one.describe(), words(one.standing()), one.source()));
    return table.build();
  }

  private static void addNotes(Result.Builder result, List<LoadCase> cases) {
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    for (LoadCase one : cases) {
      one.notes()
          .forEach(
              note ->
                  labels
                      .computeIfAbsent(note, key -> new LinkedHashSet<>())
                      .add(one.dlc().label()));
    }
    labels.forEach((note, where) -> result.note("DLC " + String.join(", ", where) + ": " + note));
    result.note(
        "Of the ultimate cases in a normal sea, only DLC 1.3 varies the peak period. Seas are long-crested with one peak, and the rotor has no imbalance.");
  }
}
