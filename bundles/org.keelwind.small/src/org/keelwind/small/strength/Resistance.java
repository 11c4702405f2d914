package org.keelwind.small.strength;

import java.util.Objects;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.small.loads.LoadCase;
import org.keelwind.small.model.CriticalSection;
import org.keelwind.small.model.Material;
import org.keelwind.small.model.SmallPackage.Literals;

/** The limit states of 7.9.1 and 7.9.2 at one section. */
record Resistance(AnalysisContext context, CriticalSection section, Material material) {
  static final Rule STRENGTH =
      new Rule(
          "small.strength",
          "IEC 61400-2, 7.9.1",
          "Blade root, shaft and tower bear the ultimate loads",
          "σ ≤ fk / (γm·γf), with the stress of Table 5 in each of the cases B to J of 7.4");
  static final Rule FATIGUE =
      new Rule(
          "small.fatigue",
          "IEC 61400-2, 7.9.2",
          "Blade root and shaft last their life",
          "n / N(γf·γm·Δσ) ≤ 1 for the range of case A and n = B·ndesign·Td/60; without an S-N curve, Δσ ≤ fk / (10·γf)");

  static Resistance of(AnalysisContext context, CriticalSection section) {
    return new Resistance(
        context,
        section,
        Inputs.required(section, Literals.CRITICAL_SECTION__MATERIAL, Material.class));
  }

  Check ultimate(LoadCase loadCase, double stress) {
    Check.Builder check = STRENGTH.on(section);
    double factor =
        Inputs.optionalNumber(material, Literals.MATERIAL__ULTIMATE_FACTOR)
            .orElseGet(
                () -> factor(check, isFull() ? Factors.ULTIMATE_FULL : Factors.ULTIMATE_MINIMAL));
    double allowed = allowed(check, factor, Factors.ULTIMATE_LOAD);
    return check
        .compare(stress, allowed, "Pa")
        .judge(
            "Case %s gives %s, where %s is allowed."
                .formatted(
                    loadCase.describe(), Figures.show(stress, "Pa"), Figures.show(allowed, "Pa")));
  }

  Check fatigue(double range, double cycles) {
    boolean hasCurve =
        Stream.of(
                Literals.MATERIAL__FATIGUE_RANGE,
                Literals.MATERIAL__FATIGUE_CYCLES,
                Literals.MATERIAL__FATIGUE_SLOPE)
            .anyMatch(material::eIsSet);
    return hasCurve && (isFull() || material.getFatigueFactor() != null)
        ? miner(range, cycles)
        : withoutCurve(range);
  }

  /** (48). */
  private Check miner(double range, double cycles) {
    Check.Builder check = FATIGUE.on(section);
    double factor =
        Factors.scatter(material)
            * Inputs.optionalNumber(material, Literals.MATERIAL__FATIGUE_FACTOR)
                .orElseGet(() -> factor(check, Factors.FATIGUE_FULL));
    double factored = factor(check, Factors.FATIGUE_LOAD) * factor * range;
    double endured =
        Inputs.number(material, Literals.MATERIAL__FATIGUE_CYCLES)
            * Math.pow(
                Inputs.number(material, Literals.MATERIAL__FATIGUE_RANGE) / factored,
                Inputs.number(material, Literals.MATERIAL__FATIGUE_SLOPE));
    return check
        .input("Δσ", range, "Pa")
        .input("γm", factor, "")
        .input("n", cycles, "")
        .input("N", endured, "")
        .compare(cycles / endured, 1, "")
        .judge(
            "%s cycles of %s give a damage of %s."
                .formatted(
                    Figures.show(cycles),
                    Figures.show(range, "Pa"),
                    Figures.show(cycles / endured)));
  }

  /** The normative factor decides; the informative one of Annex E can only make a warning. */
  private Check withoutCurve(double range) {
    Check.Builder check = FATIGUE.on(section);
    double factor = factor(check, Factors.FATIGUE_MINIMAL);
    double allowed = allowed(check, factor, Factors.FATIGUE_LOAD);
    String message =
        "The range is %s, where %s is allowed without a characterised S-N curve."
            .formatted(Figures.show(range, "Pa"), Figures.show(allowed, "Pa"));
    check.compare(range, allowed, "Pa");
    double annex = Factors.annex(Objects.requireNonNull(material.getFamily())).orElse(factor);
    if (range > allowed && range <= allowed * factor / annex) {
      return check.warn(
          message
              + " It holds only with the factor "
              + Figures.show(annex)
              + " of the informative Annex E.");
    }
    return range <= allowed && range > allowed * factor / annex
        ? check.warn(
            message
                + " It does not hold with the factor "
                + Figures.show(annex)
                + " of the informative Annex E.")
        : check.judge(message);
  }

  /** (47). */
  private double allowed(Check.Builder check, double materialFactor, Criterion loadFactor) {
    double strength = Inputs.number(material, Literals.MATERIAL__STRENGTH);
    double factor = materialFactor * Factors.scatter(material);
    check.input("fk", strength, "Pa").input("γm", factor, "");
    return strength / (factor * factor(check, loadFactor));
  }

  private double factor(Check.Builder check, Criterion standard) {
    Criterion used = context.criterion(standard);
    check.using(used);
    return used.value();
  }

  private boolean isFull() {
    return Boolean.TRUE.equals(material.getFullyCharacterised());
  }
}
