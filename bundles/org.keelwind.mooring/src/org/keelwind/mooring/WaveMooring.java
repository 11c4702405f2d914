package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Trailing;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.model.Line;

/** The mooring with the unit's motion in waves: intact, and with a line lost. */
public final class WaveMooring implements Analysis, Trailing {
  @Override
  public List<Rule> rules() {
    return WaveChecks.RULES;
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(MooringCriteria.LINE_IN_WAVES.intact(), MooringCriteria.LINE_IN_WAVES.damaged());
  }

  /** Each line has seas of its own. */
  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    for (UnitModel design : Farm.of(context).designs()) {
      result.checks(checks(design, context));
    }
    return result.build();
  }

  static List<Check> checks(UnitModel design, AnalysisContext context) {
    Factors.State state = Findings.of(design, context).state();
    List<Check> checks = new ArrayList<>(WaveChecks.intact(design, new Factors(context, state)));
    if (state == Factors.State.NON_REDUNDANT) {
      checks.add(
          WaveChecks.LINE_LOST
              .on(design.unit())
              .notApplicable("Not required of a mooring that is not redundant (7.4.10)."));
    } else if (design.unit().getMooring() != null) {
      design
          .unit()
          .getMooring()
          .getLines()
          .forEach(line -> checks.add(lineLost(context, design, line)));
    }
    return checks;
  }

  private static Check lineLost(AnalysisContext context, UnitModel design, Line line) {
    DamageSweep sweep = DamageSweep.of(design, context);
    var factors = new Factors(context, Factors.State.DAMAGED);
    return sweep.assess(
        WaveChecks.LINE_LOST,
        line,
        (check, cases) ->
            new WaveChecks(
                    design,
                    cases.where(sweep::isParked),
                    DamageSweep.returnPeriod(context),
                    factors)
                .tension(check, line));
  }
}
