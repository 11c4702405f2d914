package org.keelwind.stability;

import java.util.List;
import java.util.Optional;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.file.InputException;

/** The checks of 15.2 and 15.3 in each loading condition, each about its own worst axis. */
public final class IntactStability implements Analysis {
  static final Rule AREA_RATIO =
      new Rule(
          "stability.area-ratio",
          "15.3",
          "The righting energy exceeds the wind's",
          "Area under the righting moment ≥ ratio × area under the heeling moment, unmoored and free to trim: up to the downflooding angle, and for a surface unit no further than the second intercept.");
  static final Rule POSITIVE =
      new Rule(
          "stability.positive-righting",
          "15.3",
          "The righting moment is positive up to the second intercept",
          "The righting moment reaches the heeling moment, and is above 0 on the way there, apart from a steady list.");
  static final Rule WATERTIGHT =
      new Rule(
          "stability.watertight",
          "15.2",
          "The unit is watertight up to the first intercept",
          "The heel at the first intercept ≤ that at which an opening goes under that is not watertight.");
  static final Rule HEEL =
      new Rule(
          "stability.heel",
          "15.2",
          "The steady tilt in each loading condition is within its limit",
          "The tilt at the first intercept, unmoored ≤ the condition's limit, or else the design basis's.");
  static final Rule TENDONS =
      new Rule(
          "stability.tendons",
          "15.2",
          "Tendons hold an installed tension-leg platform upright",
          "The least upward pull at any tendon's foot, under the mean loads in each hooked-up loading condition > the least static tension.");

  @Override
  public List<Rule> rules() {
    return List.of(AREA_RATIO, POSITIVE, WATERTIGHT, HEEL, TENDONS);
  }

  @Override
  public List<Criterion> criteria() {
    return Criteria.INTACT;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Tendons.requireReadableLoads(context);
    return Findings.ofFarm(
        context,
        rules(),
        design -> Optional.empty(),
        (design, findings) -> {
          List<Condition> conditions = Condition.of(design, context);
          for (int i = 0; i < conditions.size(); i++) {
            context.progress((double) i / conditions.size());
            assess(conditions.get(i), findings, context);
          }
        },
        "Righting curves are for a unit that floats free, and tendon tension for one on tendons.");
  }

  static void assess(Condition condition, Findings findings, AnalysisContext context) {
    String where = Findings.where(List.of(condition));
    if (condition.isGuessed()) {
      var missing =
          new NotAssessedException(
              condition.unit().hull().floater(),
              "has no loading condition for tow-out or installation: add one of that phase, with its ballast or draught and its wind speed");
      findings.add(AREA_RATIO, where, () -> check -> check.notAssessed(Assessment.reason(missing)));
    } else if (condition.isOnTendons()) {
      findings.add(TENDONS, where, () -> new Tendons(condition, context).intact());
    } else {
      var trials = new Lazy<>(() -> trials(condition, condition.wind()));
      new IntactLimits(condition, context)
          .byRule()
          .forEach(
              (rule, made) ->
                  findings.add(
                      rule,
                      where,
                      () -> {
                        condition.requireTurbine();
                        Limit limit = made.get();
                        return Worst.of(trials.get(), limit)
                            .finding(where, limit, condition.wind());
                      }));
    }
  }

  static List<Trial> trials(Condition condition, HeelingWind wind) {
    return condition.variants().stream()
        .map(variant -> Trial.intact(variant, wind.heeling()))
        .toList();
  }
}
