package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Unit;

/** The intact mooring under steady loads: lines, anchors, offset, clearances and the cable. */
public final class StationKeeping implements Analysis {
  @Override
  public List<Rule> rules() {
    return Stream.concat(
            Situation.ofAll(IntactChecks.RULES.toArray(Rule[]::new)).stream(),
            Stream.of(Clearance.values()).map(Clearance::intact))
        .toList();
  }

  @Override
  public List<Criterion> criteria() {
    return MooringCriteria.ALL;
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    for (UnitModel design : Farm.of(context).designs()) {
      result.checks(checks(design, new Factors(context, Findings.of(design, context).state())));
    }
    UnitModel first = Farm.of(context).designs().get(0);
    Assessment.part(
        result,
        "The watch circles are",
        () ->
            result.chart(
                WatchCircles.chart(
                    first,
                    Stream.of(Situation.values())
                        .map(
                            situation ->
                                WatchCircles.curve(
                                    situation.key(),
                                    Screening.of(situation, first, context).positions()))
                        .toList())));
    return result.build();
  }

  static List<Check> checks(UnitModel design, Factors factors) {
    AnalysisContext context = factors.context();
    List<Check> checks = new ArrayList<>();
    for (Situation situation : Situation.values()) {
      checks.addAll(new IntactChecks(design, situation, factors).all());
    }
    for (Unit unit : design.units()) {
      for (Clearance kind : Clearance.values()) {
        checks.add(
            Assessment.of(
                kind.intact(),
                unit,
                check ->
                    kind.absence(context)
                        .map(check::notApplicable)
                        .orElseGet(
                            () ->
                                kind.judge(
                                    check,
                                    unit,
                                    List.of(Footprint.intact(design, context)),
                                    disclaimers(design, context),
                                    context))));
      }
    }
    return checks;
  }

  private static String disclaimers(UnitModel design, AnalysisContext context) {
    return Stream.of(Situation.values())
        .map(situation -> Screening.of(situation, design, context).weather().disclaimer())
        .distinct()
        .collect(Collectors.joining());
  }
}
