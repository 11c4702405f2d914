package org.keelwind.loads;

import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;

/** The checks {@code dynamics.*}: resonance, negative damping and air gap. */
public final class Dynamics implements Analysis {
  @Override
  public List<Rule> rules() {
    return List.of(
        Resonance.ROTOR, Resonance.WAVES, PitchDamping.RULE, AirGap.STRUCTURE, AirGap.TIP);
  }

  @Override
  public List<Criterion> criteria() {
    return Stream.concat(Stream.of(Resonance.MARGIN), AirGap.CRITERIA.stream()).toList();
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    List<UnitModel> designs = Farm.of(context).designs();
    for (UnitModel design : designs) {
      var resonance = new Resonance(design, context);
      result
          .check(Assessment.of(Resonance.ROTOR, design.unit(), resonance::rotor))
          .check(Assessment.of(Resonance.WAVES, design.unit(), resonance::waves))
          .check(
              Assessment.of(
                  PitchDamping.RULE,
                  design.unit(),
                  check -> PitchDamping.check(check, design, context)));
      for (Rule rule : List.of(AirGap.STRUCTURE, AirGap.TIP)) {
        result.check(
            Assessment.of(
                rule, design.unit(), check -> AirGap.check(rule, check, design, context)));
      }
    }
    UnitModel first = designs.get(0);
    Assessment.part(
        result,
        "The Campbell plot is",
        () -> result.chart(new Resonance(first, context).campbell()));
    Assessment.part(
        result, "The damping is", () -> result.chart(PitchDamping.of(first, context).chart()));
    return result.build();
  }
}
