package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.TowerStation;
import org.keelwind.model.WeldDetail;

/** A run has 60 cycles, and comes 2000 times at the worse availability. */
class FatigueTest {
  /** 316/R³ for 1 MN, on ORQ of 185 mm with 175 mm left, which is 18 869 kN. */
  private static final double CHAIN = 2.1228e6;

  /** 200 MN m give 51.70 MPa, and 57.37 MPa in 50 mm: on C1's second slope, 10^16.081/57.37⁵. */
  private static final double WELD = 1.93986e7;

  private final Bench bench = new Bench();

  @Test
  void chainFollowsItsCurve() {
    Bench.Signals run = bench.run(Dlc.D1_2, "a").swing("FairTen1", 3e6, 0.5e6);
    Bench.expect(bench.check("fatigue.line"), Verdict.PASS, 3 * 120_000 / CHAIN, 1);
    run.swing("AnchTen1", 3e6, 1e6);
    Bench.expect(bench.check("fatigue.line"), Verdict.FAIL, 8 * 3 * 120_000 / CHAIN, 1);
    double range = (Double) bench.row("equivalentLoads", "FairTen1").get("range");
    assertEquals(1e6 * Math.cbrt(120_000 / 1e7), range, 1);
  }

  @Test
  void onlyThinnedCasesTakeTheWorstImage() {
    bench.turns = 3;
    bench.run(Dlc.D1_2, "a").swing("FairTen2", 3e6, 0.5e6);
    Bench.expect(bench.check("fatigue.line"), Verdict.PASS, 0, 1);
    bench.status(Dlc.D1_2, LoadCase.Status.PARTIAL);
    Bench.expect(bench.check("fatigue.line"), Verdict.WARNING, 3 * 120_000 / CHAIN, 1);
  }

  @Test
  void theWorseSumGovernsAndNotTheSumOfTheWorse() {
    bench
        .run(Dlc.D1_2, "a", new PlannedRun.Occurrence(1, 3000, 2700))
        .swing("FairTen1", 3e6, 0.5e6);
    bench.run(Dlc.D7_2, "a", new PlannedRun.Occurrence(0, 0, 100)).swing("FairTen1", 3e6, 0.5e6);
    Check check = bench.check("fatigue.line");
    Bench.expect(check, Verdict.PASS, 3 * 60 * 3000 / CHAIN, 1);
    Bench.expect(check, Verdict.PASS, "full availability, most of all from DLC 1.2");
  }

  @Test
  void theSeriesOfABinAreJoined() {
    // Neither has a cycle of its own; the step between them is half of one.
    bench.run(Dlc.D1_2, "a").set("FairTen1", 2e6);
    bench.run(Dlc.D1_2, "a").set("FairTen1", 3e6);
    Bench.expect(bench.check("fatigue.line"), Verdict.PASS, 3 * 0.5 * 2000 / CHAIN, 1);
  }

  @Test
  void aWireTendonHeedsItsMeanAndItsOwnFactor() {
    var tlp = new Bench("tlp");
    LineType type = tlp.design.mooring().getLines().get(0).getSegments().get(0).getType();
    type.setMaterial(LineMaterial.SPIRAL_STRAND_WIRE);
    type.setBreakingStrength(16.5e6);
    type.setFatigueSlope(null);
    type.setFatigueIntercept(null);
    tlp.run(Dlc.D1_2, "a").swing("FairTen1", 3.3e6, 0.825e6);
    double endurance =
        Math.pow(10, 3.25 - 3.43 * (3.3e6 + 0.825e6 / 121) / 16.5e6) / Math.pow(0.1, 5.05);
    Bench.expect(tlp.check("fatigue.line"), Verdict.PASS, 10 * 120_000 / endurance, 1);
    type.setMaterial(LineMaterial.STEEL_TUBE);
    Bench.expect(tlp.check("fatigue.line"), Verdict.NOT_ASSESSED, "known T-N curve");
    type.setFatigueSlope(3.0);
    type.setFatigueIntercept(1000.0);
    Bench.expect(tlp.check("fatigue.line"), Verdict.FAIL, 10 * 120_000 / 1e6, 1);
  }

  @Test
  void aWeldFollowsItsClassThicknessAndConcentration() {
    bench.run(Dlc.D1_2, "a").tower("My", 0, 100e6);
    Bench.expect(bench.check("fatigue.tower"), Verdict.PASS, 2 * 120_000 / WELD, 1);
    TowerStation door = bench.tower.getStations().get(1);
    door.setWeldClass(WeldDetail.F);
    door.setStressConcentration(2.5);
    double range = 51.70 * 2.5 * Math.pow(2, 0.25);
    Check check = bench.check("fatigue.tower");
    Bench.expect(check, Verdict.FAIL, 2 * 120_000 * Math.pow(range, 3) / Math.pow(10, 11.855), 1);
    Bench.expect(check, Verdict.FAIL, "at 29.41 m");
    bench.tower.setWeldClass(WeldDetail.UNSPECIFIED);
    Bench.expect(bench.check("fatigue.tower"), Verdict.NOT_ASSESSED, "weld class");
  }

  @Test
  void thePeakBetweenPointsIsFoundOnTheSideWhereTheAxialForceAdds() {
    // The moment stretches the wall at 135 degrees, and the force adds 4 MN · 2.5 m.
    double part = 90e6 / Math.sqrt(2);
    bench.run(Dlc.D1_2, "a").tower("Mx", 0, part).tower("My", 0, part).tower("Fz", -20e6, 4e6);
    Check check = bench.check("fatigue.tower");
    assertEquals(1, check.demand().orElseThrow() / (2 * 120_000 / WELD), 0.02);
    Bench.expect(check, Verdict.PASS, "135 deg from x");
  }

  @Test
  void aRunWithoutACountIsNoPass() {
    bench.run(Dlc.D1_2, "a");
    bench.run(Dlc.D1_2, "b").without("TwHt3MLxt").without("AnchTen1");
    Bench.expect(bench.check("fatigue.tower"), Verdict.NOT_ASSESSED, "no cycle count");
    Bench.expect(bench.check("fatigue.line"), Verdict.NOT_ASSESSED, "AnchTen1");
  }
}
