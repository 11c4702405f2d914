package org.keelwind.campaign.verdicts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.campaign.plan.Dlc;

/**
 * Miner's sum of the design life at one place.
 *
 * @param availability 0 for full, 1 for low: the one with the larger sum
 */
record Damage(String place, double sum, int availability, Map<Dlc, Double> byCase) {
  /** The worse of the sums of each availability. */
  static Damage worse(String place, List<Map<Dlc, Double>> byAvailability) {
    return IntStream.range(0, byAvailability.size())
        .mapToObj(
            i ->
                new Damage(
                    place,
                    byAvailability.get(i).values().stream().mapToDouble(Double::doubleValue).sum(),
                    i,
                    byAvailability.get(i)))
        .max(Comparator.comparingDouble(Damage::sum))
        .orElseThrow();
  }

  /** The label of the load case that does the most; empty if none does any. */
  String leadingCase() {
    return byCase.entrySet().stream()
        .filter(one -> one.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(one -> one.getKey().label())
        .orElse("");
  }

  /** Holds it, times the design fatigue factor, against 1. */
  Check judge(Check.Builder check, Grounds grounds, Criterion factor, double years, String curve) {
    grounds.cases().forEach(one -> check.using(one.loadFactor()).using(one.criteria()));
    check
        .using(factor)
        .input("damage", sum, "")
        .input("design life", years, "years")
        .compare(factor.value() * sum, 1, "");
    byCase.forEach((dlc, part) -> check.input("damage of DLC " + dlc.label(), part, ""));
    return grounds.judge(
        check,
        "The damage %s is %s in %s at %s availability%s, on %s. Times %s it must not pass 1."
            .formatted(
                place,
                Figures.show(sum),
                Figures.show(years, "years"),
                availability == 0 ? "full" : "low",
                sum > 0 ? ", most of all from DLC " + leadingCase() : "",
                curve,
                Figures.show(factor.value())));
  }
}
