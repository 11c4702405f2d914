package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.MooringRules;

class HoldingTest {
  /** R3 of 185 mm, 0.0223·185²·(44 − 14.8) kN, with 175 mm left. */
  private static final double STRENGTH = 19_942e3;

  private final Bench bench = new Bench();

  @Test
  void intactTensionTakesTheDynamicFactor() {
    bench.run(Dlc.D6_1, "a").swing("L1S1Ten", 6e6, 4e6);
    Bench.expect(bench.check("ultimate.tension"), Verdict.PASS, 10e6, STRENGTH / 1.67);
    bench.redundancy = "not redundant";
    Bench.expect(bench.check("ultimate.tension"), Verdict.FAIL, 10e6, STRENGTH / 1.67 / 1.2);
    assertEquals(Verdict.NOT_APPLICABLE, bench.check("ultimate.tension-damaged").verdict());
  }

  @Test
  void quasiStaticLinesTakeTheHigherFactor() {
    bench.run(Dlc.D6_1, "a").set("L1S1Ten", 9e6);
    bench.notes = List.of("The lines are quasi-static, since a type has no material.");
    Bench.expect(bench.check("ultimate.tension"), Verdict.WARNING, 9e6, STRENGTH / 2);
  }

  @Test
  void dnvWeighsMeanAndDynamicTension() {
    bench.design.basis().setMooringRules(MooringRules.DNV_ST0119);
    bench
        .run(Dlc.D6_1, "a")
        .follow("L1S1Ten", time -> 6e6 + (time == 5 ? 7e6 : time == 15 ? -7e6 : 0));
    Bench.expect(
        bench.check("ultimate.tension"), Verdict.FAIL, 1.3 * 6e6 + 1.75 * 7e6, 0.95 * STRENGTH);
  }

  @Test
  void lostLinesAndBreaksHaveChecksOfTheirOwn() {
    bench.run(Dlc.F2_2, "a").set("L2S1Ten", 19.5e6);
    bench.run(Dlc.F2_1, "a").set("L2S1Ten", 99e6);
    bench.breaks().set("L2S1Ten", 15e6);
    Bench.expect(
        bench.checks("ultimate.tension-damaged").get(1), Verdict.FAIL, 19.5e6, STRENGTH / 1.05);
    // The 99 MN of the search run are not judged.
    Bench.expect(
        bench.checks("ultimate.tension-transient").get(1), Verdict.PASS, 15e6, STRENGTH / 1.05);
    bench.breaks().set("L2S1Ten", 19.5e6);
    assertEquals(Verdict.FAIL, bench.checks("ultimate.tension-transient").get(1).verdict());
  }

  @Test
  void symmetryGivesEachPartItsWorstImage() {
    bench.run(Dlc.D6_1, "a").set("L3S1Ten", 13e6).set("Anch2Fh", 1e9);
    assertEquals(Verdict.PASS, bench.check("ultimate.tension").verdict());
    assertEquals(Verdict.PASS, bench.check("ultimate.anchor-holding").verdict());
    bench.turns = 3;
    bench
        .checks("ultimate.tension")
        .forEach(one -> Bench.expect(one, Verdict.FAIL, 13e6, STRENGTH / 1.67));
    Bench.expect(bench.check("ultimate.anchor-holding"), Verdict.FAIL, "its image by symmetry");
  }

  private Anchor anchor() {
    return bench.design.mooring().getPoints().stream()
        .filter(Anchor.class::isInstance)
        .map(Anchor.class::cast)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anAnchorHoldsTheTransientToo() {
    anchor().setHorizontalCapacity(9e6);
    bench.run(Dlc.D6_1, "a").set("Anch1Fh", 5e6);
    Bench.expect(bench.check("ultimate.anchor-holding"), Verdict.PASS, 5e6, 9e6 / 1.5);
    bench.run(Dlc.F2_1, "a");
    bench.breaks().set("Anch1Fh", 9.5e6);
    Bench.expect(bench.check("ultimate.anchor-holding"), Verdict.FAIL, 9.5e6, 9e6);
  }

  @Test
  void aDragAnchorTakesNoUpliftAndAPileItsShare() {
    bench.run(Dlc.D6_1, "a").set("Anch1Fz", 1e5);
    Bench.expect(bench.check("ultimate.anchor-uplift"), Verdict.FAIL, 0.1, 0.01);
    anchor().setType(AnchorType.PILE);
    anchor().setUpliftCapacity(null);
    Bench.expect(bench.check("ultimate.anchor-uplift"), Verdict.NOT_ASSESSED, "uplift capacity");
    anchor().setUpliftCapacity(3e5);
    Bench.expect(bench.check("ultimate.anchor-uplift"), Verdict.PASS, 1e5, 1.5e5);
  }

  @Test
  void oneSlackSeedFailsATendonButALostOneDoesNot() {
    var tlp = new Bench("tlp");
    tlp.run(Dlc.D6_1, "a").set("L1S1Ten", 15.1e6);
    tlp.run(Dlc.F2_2, "a").set("AnchTen1", 0);
    assertEquals(Verdict.PASS, tlp.check("ultimate.slack").verdict());
    Bench.expect(tlp.check("ultimate.tension"), Verdict.FAIL, 15.1e6, 15e6);
    assertEquals(Verdict.NOT_APPLICABLE, tlp.check("ultimate.heel").verdict());
    tlp.run(Dlc.D6_1, "a").swing("AnchTen1", 1e6, 1e6);
    Bench.expect(tlp.check("ultimate.slack"), Verdict.FAIL, "least of 2 runs");
  }

  @Test
  void withoutRedundancyTheFactorsOf500YearsAreRaisedToo() {
    anchor().setHorizontalCapacity(9e6);
    bench.run(Dlc.D6_5, "a").set("Anch1Fh", 8e6).set("L1S1Ten", 17e6);
    Bench.expect(bench.check("ultimate.anchor-holding"), Verdict.PASS, 8e6, 9e6);
    Bench.expect(bench.check("ultimate.tension"), Verdict.PASS, 17e6, STRENGTH / 1.05);
    bench.redundancy = "not redundant";
    Bench.expect(bench.check("ultimate.tension"), Verdict.FAIL, 17e6, STRENGTH / 1.05 / 1.2);
    Bench.expect(bench.check("ultimate.anchor-holding"), Verdict.FAIL, 8e6, 9e6 / 1.2);
  }
}
