package org.keelwind.stability;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.Floater;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.file.InputException;

/** The checks of 15.5: each criterion of the MODU Code's 3.4 in its worst case and heading. */
public final class DamageStability implements Analysis {
  private static final String CLAUSE = "15.5";

  static final Rule HEEL =
      new Rule(
          "damage.heel",
          CLAUSE,
          "The tilt after a collision is within its limit",
          "MODU Code 3.4.3: the tilt at the first intercept, with the wind from any direction ≤ the limit.");
  static final Rule WATERTIGHT =
      new Rule(
          "damage.watertight",
          CLAUSE,
          "After a collision only watertight openings are under water",
          "MODU Code 3.4.3, and 3.4.1 for a surface unit: every other opening into a dry space is above the waterline at the first intercept.");
  static final Rule WEATHERTIGHT =
      new Rule(
          "damage.weathertight",
          CLAUSE,
          "After a collision openings near the water are weathertight",
          "MODU Code 3.4.3: the height of every unprotected opening above the waterline at the first intercept ≥ the limit.");
  static final Rule RANGE =
      new Rule(
          "damage.range",
          CLAUSE,
          "After a collision a range of stability is left",
          "MODU Code 3.4.3: from the first intercept to the second, or to an unprotected opening going under ≥ the limit.");
  static final Rule RESERVE =
      new Rule(
          "damage.reserve",
          CLAUSE,
          "After a collision the righting moment has a reserve",
          "MODU Code 3.4.3: somewhere in that range, righting moment ≥ ratio × heeling moment at the same angle.");
  static final Rule FLOODING_HEEL =
      new Rule(
          "damage.flooding.heel",
          CLAUSE,
          "The tilt with any one compartment flooded is within its limit",
          "MODU Code 3.4.4: the tilt in still air ≤ the limit, for each compartment that is wholly or partly under water.");
  static final Rule FLOODING_WATERTIGHT =
      new Rule(
          "damage.flooding.watertight",
          CLAUSE,
          "With any one compartment flooded only watertight openings are under water",
          "MODU Code 3.4.4: every other opening into a dry space is above the final waterline.");
  static final Rule FLOODING_RANGE =
      new Rule(
          "damage.flooding.range",
          CLAUSE,
          "With any one compartment flooded a range of stability is left",
          "MODU Code 3.4.4: from the rest to the vanishing of the righting moment, or to an unprotected opening going under ≥ the limit.");
  static final Rule TENDONS =
      new Rule(
          "damage.tendons",
          CLAUSE,
          "Tendons stay taut with the hull flooded",
          "The least upward pull at any tendon's foot, under the mean loads in each damage case > the least static tension.");
  static final List<Rule> RULES =
      List.of(
          HEEL,
          WATERTIGHT,
          WEATHERTIGHT,
          RANGE,
          RESERVE,
          FLOODING_HEEL,
          FLOODING_WATERTIGHT,
          FLOODING_RANGE,
          TENDONS);

  @Override
  public List<Rule> rules() {
    return RULES;
  }

  @Override
  public List<Criterion> criteria() {
    return Criteria.DAMAGE;
  }

  @Override
  public List<String> requires() {
    return List.of(DamageRequirement.COLLISION);
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Tendons.requireReadableLoads(context);
    return Findings.ofFarm(
        context,
        RULES,
        design -> DamageRequirement.waiver(design, context),
        (design, findings) -> {
          Subdivision.of(design.hull(), context);
          for (List<Condition> alike : Condition.loadedAlike(design, context)) {
            assess(alike, new DamageTrials(alike, context), findings, context);
          }
        },
        "The rule is for another type of unit, or for a loading condition that this one does not have.");
  }

  static void assess(
      List<Condition> alike, DamageTrials trials, Findings findings, AnalysisContext context) {
    Condition condition = alike.get(0);
    String where = Findings.where(alike);
    if (condition.isOnTendons()) {
      findings.add(TENDONS, where, () -> new Tendons(condition, context).flooded(trials.cases()));
      return;
    }
    Floater floater = condition.unit().hull().floater();
    var limits = new DamageLimits(floater, context);
    BiConsumer<Rule, Supplier<Limit>> struck =
        (rule, limit) ->
            findings.add(
                rule,
                where,
                () -> {
                  require(condition);
                  Finding found = worst(where, trials.collisions(), limit.get(), trials.wind());
                  List<Criterion> extents = trials.cases().extents();
                  return check -> found.on(check.using(extents));
                });
    BiConsumer<Rule, Supplier<Limit>> flooded =
        (rule, limit) ->
            findings.add(
                rule,
                where,
                () -> {
                  require(condition);
                  return worst(
                      where, trials.floodings(), limit.get(), HeelingWind.still(condition));
                });
    struck.accept(WATERTIGHT, limits::watertight);
    if (!condition.isSurfaceUnit()) {
      struck.accept(HEEL, () -> limits.tilt(Criteria.DAMAGE_HEEL));
      struck.accept(WEATHERTIGHT, limits::weathertight);
      struck.accept(RANGE, () -> limits.range(Criteria.DAMAGE_RANGE));
      struck.accept(RESERVE, limits::reserve);
      flooded.accept(FLOODING_HEEL, () -> limits.tilt(Criteria.FLOODING_HEEL));
      flooded.accept(FLOODING_WATERTIGHT, limits::watertight);
      flooded.accept(FLOODING_RANGE, () -> limits.range(Criteria.FLOODING_RANGE));
    }
  }

  private static void require(Condition condition) {
    condition.requireTurbine();
    Inputs.required(condition.unit().hull().floater(), Literals.FLOATER__TYPE, FloaterType.class);
  }

  private static Finding worst(String where, List<Trial> trials, Limit limit, HeelingWind wind) {
    if (trials.isEmpty()) {
      throw new NotAssessedException(
          "No compartment that is exposed lies within the extent of damage: set 'exposed' to true, or unset it, on those that a ship can strike.");
    }
    return Worst.of(trials, limit).finding(where, limit, wind);
  }
}
