package org.keelwind.collision;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelwind.api.Figures;
import org.keelwind.model.Unit;
import org.keelwind.physics.collision.CollisionRisk;
import org.keelwind.physics.collision.LimitCurve;
import org.keelwind.physics.collision.Vessel;

/** Annex S at one unit, whose width is in m. */
record UnitRisk(Unit unit, double width, LimitCurve curve, CollisionRisk risk) {
  /** The ships' parts of the strict PT, largest first. */
  List<Map.Entry<Vessel, Double>> drivers(int most) {
    Map<Vessel, Double> parts = new LinkedHashMap<>();
    for (int i = 0; i < risk.passages().size(); i++) {
      if (risk.p1(i) > 0 && risk.ruptures(i)) {
        parts.merge(risk.passages().vessel(i), risk.p1(i), Double::sum);
      }
    }
    return parts.entrySet().stream()
        .sorted(Map.Entry.<Vessel, Double>comparingByValue().reversed())
        .limit(most)
        .toList();
  }

  /** (S.10) solved for Ec, in J: any more meets the target with the present fender. */
  double ruptureEnergyFor(double outlasted) {
    return curve.absorbedShare() * Math.max(0, outlasted - curve.fenderEnergy());
  }

  /** (S.10) solved for EF, in J: any more meets the target with the present hull. */
  double fenderEnergyFor(double outlasted) {
    return Math.max(0, outlasted - curve.ruptureEnergy() / curve.absorbedShare());
  }

  /** The figures, and above the target also what drives them and what would help. */
  String describe(double target) {
    String figures =
        "P1 is %s a year and P2 is %s%s; PT is %s by (S.9) and %s summed over passages."
            .formatted(
                Figures.show(risk.p1()),
                Figures.show(risk.p2()),
                curve.ruptureEnergy() == 0 ? ", since no rupture energy is given" : "",
                Figures.show(risk.pt()),
                Figures.show(risk.ptStrict()));
    if (risk.totalLoss() < target) {
      return figures;
    }
    double outlasted = risk.energyToOutlast(target);
    String driver =
        drivers(1).stream()
            .map(
                top ->
                    " The ship '%s' makes %s %% of the sum."
                        .formatted(
                            top.getKey().name(),
                            Figures.show(100 * top.getValue() / risk.ptStrict())))
            .collect(Collectors.joining());
    String fender =
        curve.ruptureEnergy() == 0
            ? ""
            : ", or a fender energy above " + Figures.show(fenderEnergyFor(outlasted), "J") + ",";
    return "%s%s A rupture energy above %s%s would meet the target."
        .formatted(figures, driver, Figures.show(ruptureEnergyFor(outlasted), "J"), fender);
  }
}
