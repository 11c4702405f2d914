package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.model.Elements;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

/** {@code run redundancy}: every line lost in turn, and the verdict of Annex K. */
public final class Redundancy implements Analysis {
  @Override
  public List<Rule> rules() {
    return DamageRules.ALL;
  }

  @Override
  public List<Criterion> criteria() {
    return MooringCriteria.ALL;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(Farm.of(context).designs(), context);
    UnitModel chosen = Farm.chosen(context);
    Result.Builder result = Result.builder();
    Table.Builder verdicts =
        Table.builder("verdicts", "Verdicts")
            .column("unit", "")
            .column("verdict", "")
            .column("largest offset", "m");
    Table.Builder reasons =
        Table.builder("reasons", "Reasons (Annex K)")
            .column("units", "")
            .column("rule", "")
            .column("element", "")
            .column("verdict", "")
            .column("finding", "");
    Table.Builder places = DriftReport.placesTable();
    Set<Factors.State> states = EnumSet.noneOf(Factors.State.class);
    double maxOffset = 0;
    for (UnitModel design : Farm.of(context).designs()) {
      Findings findings = Findings.of(design, context);
      var drift = new DriftReport(design, context, result);
      result.checks(findings.checks(context));
      maxOffset = Math.max(maxOffset, drift.maxOffset());
      for (Unit unit : design.units()) {
        states.add(findings.state(unit));
        verdicts.row(Elements.label(unit), words(findings.state(unit)), drift.maxOffset());
        drift.addPlaces(unit, places);
      }
      addReasons(findings, reasons);
      if (design == chosen) {
        drift.addMatricesAndChart(verdict(findings, design.unit()));
      }
    }
    return result
        .value("redundant", states.equals(Set.of(Factors.State.REDUNDANT)) ? 1 : 0, "")
        .value("verdictKnown", states.contains(Factors.State.UNKNOWN) ? 0 : 1, "")
        .value("maxOffset", maxOffset, "m")
        .table(verdicts.build())
        .table(reasons.build())
        .table(places.build())
        .build();
  }

  private static String verdict(Findings findings, Unit unit) {
    String rules =
        findings.reasons(unit).stream()
            .map(reason -> reason.rule().id())
            .distinct()
            .collect(Collectors.joining(", "));
    return "Verdict on "
        + Elements.label(unit)
        + ": "
        + words(findings.state(unit))
        + (rules.isEmpty() ? "" : " (" + rules + ")");
  }

  private static void addReasons(Findings findings, Table.Builder table) {
    Map<Check, List<String>> units = new LinkedHashMap<>();
    for (Unit unit : findings.own().keySet()) {
      findings
          .reasons(unit)
          .forEach(
              reason ->
                  units
                      .computeIfAbsent(reason, key -> new ArrayList<>())
                      .add(Elements.label(unit)));
    }
    units.forEach(
        (reason, names) ->
            table.row(
                String.join(" ", names),
                reason.rule().id(),
                reason.location().element(),
                reason.verdict().key(),
                reason.message()));
  }

  private static String words(Factors.State state) {
    return switch (state) {
      case REDUNDANT -> "redundant";
      case NON_REDUNDANT -> "not redundant";
      default -> "unknown";
    };
  }
}
