package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.physics.rigid.NoSolutionException;

/** Judges one design by the results of its runs, wherever they come from. */
public final class Verdicts {
  static final Rule RESULTS =
      new Rule(
          "campaign.results",
          "7.4, 7.5.6",
          "Every design load case has current results",
          "Each load case that applies is planned in full, and each of its runs has a result for the model as it is now.");

  /** Those that {@link #addTo} answers. */
  public static final List<Rule> RULES =
      List.of(
          RESULTS,
          LineLimits.INTACT,
          LineLimits.DAMAGED,
          LineLimits.TRANSIENT,
          LineLimits.SLACK,
          AnchorLimits.HOLDING,
          AnchorLimits.UPLIFT,
          TowerLimits.YIELD,
          TowerLimits.BUCKLING,
          ClearanceLimits.TIP_TO_TOWER,
          ClearanceLimits.TIP_TO_SEA,
          ClearanceLimits.AIR_GAP,
          ClearanceLimits.HEEL,
          Extrapolation.RULE,
          TowerFatigue.RULE,
          LineFatigue.RULE,
          ServiceLimits.TILT,
          ServiceLimits.ACCELERATION,
          ServiceLimits.OFFSET);

  /** What an analysis that asks for verdicts must name in {@code requires()}. */
  public static final List<String> REQUIRES =
      Stream.concat(
              Plan.REQUIRES.stream(), Stream.of(Holding.REDUNDANCY, ClearanceLimits.DOWNFLOODING))
          .distinct()
          .toList();

  private final AnalysisContext context;
  private final DesignPlan plan;
  private final Coverage coverage;
  private final Keys keys;
  private final Holding holding;
  private final List<Check> checks = new ArrayList<>();

  private Verdicts(AnalysisContext context, DesignPlan plan, RunSource source) {
    this.context = context;
    this.plan = plan;
    coverage = new Coverage(plan, source);
    keys = new Keys(plan.design());
    holding = new Holding(context, plan);
  }

  /** Adds the checks, tables and charts. Each run is read about once, and none is kept. */
  public static void addTo(
      Result.Builder result, AnalysisContext context, DesignPlan plan, RunSource source) {
    var verdicts = new Verdicts(context, plan, source);
    try {
      verdicts.addUltimate(result);
      verdicts.addFatigue(result);
      verdicts.addCases(result);
      result.checks(verdicts.inOrder());
    } catch (NotAssessedException | NoSolutionException e) {
      // An exceedance that is already found still stands.
      verdicts.checks.stream().filter(one -> one.verdict() == Verdict.FAIL).forEach(result::check);
      RULES.forEach(
          rule -> result.check(rule.on(plan.design().unit()).notAssessed(Assessment.reason(e))));
    }
  }

  private void addUltimate(Result.Builder result) {
    UnitModel design = plan.design();
    Turbine turbine = design.turbine().turbine();
    var tower = new TowerLimits(context, design);
    List<Limit> limits =
        Stream.of(
                new LineLimits(holding).limits(),
                new AnchorLimits(holding).limits(),
                tower.limits(),
                new ClearanceLimits(context, design).limits(),
                new ServiceLimits(design).limits())
            .flatMap(List::stream)
            .toList();
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    var extremes =
        new ExtremeLoads(Inputs.required(rotor, Literals.ROTOR__BLADE_COUNT, Integer.class));
    var extrapolation = new Extrapolation();
    List<Gauge> gauges = new ArrayList<>(extremes.gauges());
    gauges.addAll(extrapolation.gauges());
    limits.forEach(limit -> gauges.addAll(limit.gauges()));
    var survey = new Survey(context, coverage, gauges);
    var judge = new LimitChecks(survey, keys.where());
    limits.forEach(limit -> checks.add(judge.check(limit)));
    checks.add(
        extrapolation.check(
            Extrapolation.RULE.on(turbine),
            survey,
            context.criterion(LimitCriteria.RETURN_PERIOD)));
    judge.addTo(result, keys);
    result.table(extremes.table(keys, survey)).table(extrapolation.table(keys, survey));
    if (plan.turns() > 1) {
      result.note(
          "The ultimate cases cover one of %s equal sectors of headings. Lines and anchors are judged by their worst image; the extreme loads of the tower hold as well turned by %s."
              .formatted(plan.turns(), Figures.show(360.0 / plan.turns(), "deg")));
    }
    Assessment.part(
        result, "The tower's utilisations are", () -> tower.addTo(result, keys, survey));
  }

  private void addFatigue(Result.Builder result) {
    var lines = new LineFatigue(holding);
    var life = new Life(context, coverage, lines::add);
    var tower = new TowerFatigue(context, plan, life);
    checks.add(Assessment.of(TowerFatigue.RULE, plan.design().turbine().tower(), tower::check));
    checks.addAll(lines.checks(life));
    if (!life.isEmpty()) {
      result.table(life.equivalentLoads(keys)).table(lines.table(keys));
      Assessment.part(result, "The tower's damages are", () -> tower.addTo(result, keys));
    }
  }

  private void addCases(Result.Builder result) {
    Table.Builder table =
        keys.table("loadCases", "What the verdicts rest on")
            .column("number", "")
            .column("DLC", "")
            .column("state", "")
            .column("runs", "")
            .column("with results", "")
            .column("reason", "");
    int runs = 0;
    for (LoadCase one : plan.cases()) {
      Coverage.State state = coverage.of(one.dlc());
      boolean lacking = !state.gap().isEmpty();
      table.row(
          one.dlc().ordinal() + 1,
          one.dlc().label(),
          lacking ? "not assessed" : one.status().name().toLowerCase(Locale.ROOT).replace('_', ' '),
          state.planned(),
          state.read(),
          lacking ? state.gap() : one.reason());
      runs += state.read();
      state.notes().forEach(result::note);
      one.notes().forEach(result::note);
    }
    result.table(table.build());
    var grounds = new Grounds(coverage, dlc -> true);
    if (grounds.isLacking()) {
      result.note(LimitStates.ADVICE);
    }
    checks.add(
        grounds.judge(
            RESULTS.on(plan.design().unit()), runs + " judged runs have current results."));
  }

  /** By rule; one that has no element to judge says why. */
  private List<Check> inOrder() {
    List<Check> all = new ArrayList<>();
    for (Rule rule : RULES) {
      List<Check> own = checks.stream().filter(check -> check.rule().equals(rule)).toList();
      all.addAll(
          own.isEmpty() ? List.of(rule.on(plan.design().unit()).notApplicable(whyNot(rule))) : own);
    }
    return all;
  }

  private String whyNot(Rule rule) {
    if (rule.equals(LineLimits.DAMAGED) || rule.equals(LineLimits.TRANSIENT)) {
      return plan.loadCase(Dlc.F2_2).reason();
    }
    if (rule.equals(ClearanceLimits.HEEL)) {
      return "Tendons keep the unit upright, and must not go slack (15.4).";
    }
    return rule.equals(LineLimits.SLACK)
        ? "The unit has no tendons."
        : "The mooring has no anchors.";
  }
}
