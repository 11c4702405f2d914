package org.keelwind.collision;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.physics.collision.CollisionRisk;
import org.keelwind.physics.collision.LimitCurve;
import org.keelwind.physics.collision.Passages;

/** The values, tables and chart of the unit most at risk. */
record RiskReport(TrafficStudy study, UnitRisk worst, double target) {
  private static final int DRIVERS = 10;
  private static final int LISTED_PASSAGES = 200;
  private static final int DRAWN_PASSAGES = 2000;

  void addTo(Result.Builder result) {
    CollisionRisk risk = worst.risk();
    double outlasted = risk.energyToOutlast(target);
    result
        .value("vessels", study.survey().vessels(), "")
        .value("vesselsLocated", study.survey().located(), "")
        .value("passages", risk.passages().size(), "")
        .value("approachFrequency", risk.approachFrequency(), "1/year")
        .value("p1", risk.p1(), "1/year")
        .value("p2", risk.p2(), "")
        .value("pt", risk.pt(), "1/year")
        .value("ptStrict", risk.ptStrict(), "1/year")
        .value("target", target, "1/year")
        .value("observedDays", study.days(), "day")
        .value("sigma", study.deviation(), "m")
        .value("meanBreadth", risk.meanBreadth(), "m")
        .value("width", worst.width(), "m")
        .value("ruptureEnergyToPass", worst.ruptureEnergyFor(outlasted), "J");
    if (worst.curve().ruptureEnergy() == 0) {
      result.note("No rupture energy is given, so every collision counts as a loss and P2 is 1.");
    } else {
      result.value("fenderEnergyToPass", worst.fenderEnergyFor(outlasted), "J").chart(limitCurve());
    }
    if (Double.isFinite(worst.curve().floaterMass())) {
      result.value("mass", worst.curve().floaterMass(), "kg");
    } else {
      result.note("The floater's mass is not known, so it is taken not to give way.");
    }
    study.survey().notes().forEach(result::note);
    result.table(drivers()).table(nearest());
  }

  private Table drivers() {
    Table.Builder table =
        Table.builder("drivers", "Ships that drive the risk")
            .column("ship", "")
            .column("mass", "kg")
            .column("ptStrict", "1/year");
    worst
        .drivers(DRIVERS)
        .forEach(top -> table.row(top.getKey().name(), top.getKey().mass(), top.getValue()));
    return table.build();
  }

  private Table nearest() {
    CollisionRisk risk = worst.risk();
    Passages passages = risk.passages();
    Table.Builder table =
        Table.builder("passages", "The nearest passages")
            .column("ship", "")
            .column("distance", "m")
            .column("breadth", "m")
            .column("mass", "kg")
            .column("speed", "m/s")
            .column("energy", "J")
            .column("p1", "1/year")
            .column("p2", "");
    IntStream.range(0, passages.size())
        .boxed()
        .sorted(Comparator.comparingDouble(passages::distance))
        .limit(LISTED_PASSAGES)
        .forEach(
            i ->
                table.row(
                    passages.vessel(i).name(),
                    passages.distance(i),
                    passages.vessel(i).breadth(),
                    passages.vessel(i).mass(),
                    passages.speed(i),
                    risk.energy(i),
                    risk.p1(i),
                    risk.ruptures(i) ? 1 : 0));
    return table.build();
  }

  private Chart limitCurve() {
    LimitCurve curve = worst.curve();

    double[] masses =
        IntStream.rangeClosed(50, 87).mapToDouble(i -> Math.pow(10, i / 10.0)).toArray();
    return new Chart(
        "limitCurve",
        "Limit curve (S.11)",
        Chart.Kind.LOG_X,
        new Chart.Axis("Ship's mass", "kg"),
        new Chart.Axis("Speed", "m/s"),
        List.of(
            Chart.Curve.of(
                "Rupture",
                Chart.Style.LINE,
                masses,
                Arrays.stream(masses).map(curve::ruptureSpeed).toArray()),
            ships("Passages that would rupture the hull", true),
            ships("Passages that would not", false)));
  }

  /** Each side of the curve is thinned on its own, so that a few dangerous ships are all drawn. */
  private Chart.Curve ships(String name, boolean rupturing) {
    Passages passages = worst.risk().passages();
    int[] all =
        IntStream.range(0, passages.size())
            .filter(i -> worst.risk().ruptures(i) == rupturing)
            .toArray();
    int step = all.length / DRAWN_PASSAGES + 1;
    int[] drawn =
        IntStream.iterate(0, i -> i < all.length, i -> i + step).map(i -> all[i]).toArray();
    return Chart.Curve.of(
        step == 1 ? name : name + " (1 in " + step + ")",
        Chart.Style.POINTS,
        Arrays.stream(drawn).mapToDouble(i -> passages.vessel(i).mass()).toArray(),
        Arrays.stream(drawn).mapToDouble(passages::speed).toArray());
  }
}
