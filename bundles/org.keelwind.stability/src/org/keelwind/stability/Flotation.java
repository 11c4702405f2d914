package org.keelwind.stability;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

/** Whether a unit floats as it should: draught, metacentric height, and mean tilt under load. */
public final class Flotation implements Analysis {
  static final Rule DRAUGHT =
      new Rule(
          "stability.draught",
          "15.1, A.1.3",
          "The unit floats within its range of draught",
          "The upright draught at which buoyancy carries weight and mooring lies between the design basis's limits, and clear of the seabed.");
  static final Rule GM =
      new Rule(
          "stability.gm",
          "15.2",
          "The metacentric height is positive",
          "GM = KB + I/V − KG − free surfaces, upright in each loading condition, about the weakest axis, with no restraint from the lines.");
  static final Rule TILT =
      new Rule(
          "stability.tilt",
          "7.6.4, 15.2",
          "Mean tilt",
          "The largest tilt of the moored unit over all headings ≤ the design basis's limit.");

  private static final String SCREENING = " Quasi-static screening in still water.";

  @Override
  public List<Rule> rules() {
    return Stream.concat(Stream.of(DRAUGHT, GM), Situation.ofAll(TILT).stream()).toList();
  }

  @Override
  public List<Criterion> criteria() {
    return Weather.CRITERIA;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(Farm.of(context).designs(), context);
    Result.Builder result = Result.builder();
    for (UnitModel design : Farm.of(context).designs()) {
      var upright = new Lazy<>(() -> moored(design, context));
      Findings heights = metacentricHeights(design, context);
      for (Unit unit : design.units()) {
        result.check(Assessment.of(DRAUGHT, unit, check -> draught(check, design, upright.get())));
        result.checks(heights.on(unit, "Tendons keep an installed tension-leg platform upright."));
        for (Situation situation : Situation.values()) {
          result.check(
              Screening.assess(
                  TILT,
                  unit,
                  situation,
                  design,
                  context,
                  (check, found) -> tilt(check, design, situation, found)));
        }
      }
    }
    return result.build();
  }

  /** With marine growth, and then clean unless ballast can be adjusted as the growth comes. */
  private static List<InitialStability> moored(UnitModel design, AnalysisContext context) {
    List<Variant> all = Condition.operating(design, context).variants();
    boolean adjustable =
        design.hull().floater().getBallasts().stream()
            .anyMatch(ballast -> Boolean.TRUE.equals(ballast.getAdjustable()));
    return all.stream()
        .limit(design.loading().hasGrowth() && !adjustable ? 2 : 1)
        .map(InitialStability::of)
        .toList();
  }

  private static Check draught(Check.Builder check, UnitModel unit, List<InitialStability> states) {
    double deepest = states.get(0).draught();
    double depth =
        unit.seabed().depth()
            + Inputs.number(unit.site().site(), Literals.SITE__LOWEST_STILL_WATER, 0);
    if (deepest >= depth) {
      return check
          .compare(deepest, depth, "m")
          .fail(
              "The draught is %s: the hull is aground in %s.%s"
                  .formatted(Figures.show(deepest, "m"), Figures.show(depth, "m"), SCREENING));
    }
    double least = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MIN_DRAUGHT);
    double most = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_DRAUGHT);
    // As a distance from the middle of the range, so that utilisation is 1 at either end.
    ToDoubleFunction<InitialStability> away =
        state -> Math.abs(state.draught() - (least + most) / 2);
    InitialStability worst = Collections.max(states, Comparator.comparingDouble(away));
    return check
        .input("displacement", worst.displacement() / unit.site().gravity(), "kg")
        .input("draught", worst.draught(), "m")
        .compare(away.applyAsDouble(worst), (most - least) / 2, "m")
        .judge(
            "The draught is %s%s; expected %s to %s.%s"
                .formatted(
                    Figures.show(worst.draught(), "m"),
                    worst.equals(states.get(0)) ? "" : " before marine growth",
                    Figures.show(least),
                    Figures.show(most, "m"),
                    SCREENING));
  }

  private static Findings metacentricHeights(UnitModel design, AnalysisContext context) {
    var findings = new Findings(List.of(GM));
    findings.addAll(
        () -> {
          for (List<Condition> alike : Condition.loadedAlike(design, context)) {
            String where = Findings.where(alike);
            if (!alike.get(0).isOnTendons()) {
              findings.add(GM, where, () -> metacentricHeight(where, alike.get(0)));
            }
          }
        });
    return findings;
  }

  private static Finding metacentricHeight(String where, Condition condition) {
    condition.requireTurbine();
    InitialStability upright = InitialStability.of(condition);
    double height = upright.metacentricHeight();
    double centre = upright.variant().loading().total().centre().z();
    String message =
        "%s%s, GM is %s; expected above 0."
            .formatted(where, upright.variant().label(), Figures.show(height, "m"));
    return check ->
        check
            .input("displacement", upright.displacement() / condition.unit().site().gravity(), "kg")
            .input("centre of gravity z", centre, "m")
            .compare(0, height, "m")
            .judgeStrictly(message);
  }

  /** In radians. */
  static double allowedTilt(DesignBasis basis, Situation situation) {
    return situation == Situation.STORM
        ? Inputs.number(basis, Literals.DESIGN_BASIS__MAX_PARKED_TILT)
        : Inputs.optionalNumber(basis, Literals.DESIGN_BASIS__MAX_MEAN_OPERATING_TILT)
            .orElseGet(() -> Inputs.number(basis, Literals.DESIGN_BASIS__MAX_OPERATING_TILT));
  }

  private static Check tilt(
      Check.Builder check, UnitModel unit, Situation situation, Screening screening) {
    MeanPosition position = screening.worst(at -> at.pose().rotation().tilt());
    double tilt = Math.toDegrees(position.pose().rotation().tilt());
    double limit = Math.toDegrees(allowedTilt(unit.basis(), situation));
    return position
        .trace(check)
        .compare(tilt, limit, "deg")
        .judge(
            "Mean tilt %s %s; allowed %s.%s"
                .formatted(
                    Figures.show(tilt, "deg"),
                    position.describe(),
                    Figures.show(limit, "deg"),
                    screening.weather().disclaimer()));
  }
}
