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
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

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
  public Result run(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(Farm.of(context).designs(), context);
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
                        .orElseGet(() -> clearance(kind, check, unit, design, context))));
      }
    }
    return checks;
  }

  private static Check clearance(
      Clearance kind, Check.Builder check, Unit unit, UnitModel design, AnalysisContext context) {
    List<Footprint> footprint = List.of(Footprint.intact(design, context));
    List<Weather> loads =
        Stream.of(Situation.values())
            .map(situation -> Screening.of(situation, design, context).weather())
            .toList();
    String disclaimers =
        loads.stream().map(Weather::disclaimer).distinct().collect(Collectors.joining());
    Check judged = kind.judge(check, unit, footprint, disclaimers, context);
    for (Weather weather : loads) {
      judged = weather.qualify(judged);
    }
    return judged;
  }
}
