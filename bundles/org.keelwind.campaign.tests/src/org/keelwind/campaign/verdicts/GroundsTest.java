package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;

/** Characteristic values, and what keeps a check from a plain pass. The offset may be 40 m. */
class GroundsTest {
  private static final String RULE = "service.offset";

  private final Bench bench = new Bench();

  private void group(Dlc dlc, String group, double... offsets) {
    Arrays.stream(offsets).forEach(one -> bench.run(dlc, group).set("PtfmOffset", one));
  }

  @Test
  void theWorstMeanOfAGroupGoverns() {
    group(Dlc.D6_1, "a", 10, 50);
    group(Dlc.D6_1, "b", 31, 32, 36);
    Check check = bench.check(RULE);
    Bench.expect(check, Verdict.PASS, 33, 40);
    Bench.expect(
        check, Verdict.PASS, "DLC 6.1 (mean of 3 runs, standard error 1.528 m; run 6.1_b_s5)");
  }

  @Test
  void faultsTakeTheWorseHalf() {
    group(Dlc.D2_1, "a", 10, 20, 40, 44);
    Bench.expect(bench.check(RULE), Verdict.FAIL, 42, 40);
  }

  @Test
  void aDivergedOrMissingRunLeavesItsCaseNotAssessed() {
    group(Dlc.D1_6, "a", 10);
    Bench.Signals lost = bench.run(Dlc.D6_1, "a");
    lost.failure = "the tower's state is not finite";
    Bench.expect(bench.check(RULE), Verdict.NOT_ASSESSED, "DLC 6.1. The run 6.1_a_s1 stopped");
    lost.missing = true;
    Bench.expect(bench.check("campaign.results"), Verdict.NOT_ASSESSED, "has not been made");
    assertEquals("complete", bench.row("loadCases", 6, "1.6").get("state"));
    group(Dlc.D6_1, "b", 41);
    Bench.expect(bench.check(RULE), Verdict.FAIL, "Results are lacking for DLC 6.1");
  }

  @Test
  void aGapMattersOnlyToChecksThatNeedTheCase() {
    group(Dlc.D6_1, "a", 10);
    bench.status(Dlc.D1_2, LoadCase.Status.LACKS_INPUT);
    assertEquals(Verdict.PASS, bench.check(RULE).verdict());
    Bench.expect(bench.check("fatigue.line"), Verdict.NOT_ASSESSED, "DLC 1.2");
    bench.status(Dlc.D1_6, LoadCase.Status.NOT_SELECTED);
    Bench.expect(bench.check(RULE), Verdict.NOT_ASSESSED, "DLC 1.6");
  }

  @Test
  void aThinnedCaseWarnsAtBest() {
    group(Dlc.D1_6, "a", 5);
    group(Dlc.D6_1, "a", 10);
    bench.status(Dlc.D1_6, LoadCase.Status.PARTIAL);
    Bench.expect(bench.check(RULE), Verdict.WARNING, "DLC 1.6 are thinned, and do not meet 7.5.6");
    assertTrue(bench.result().checks().stream().noneMatch(one -> one.verdict() == Verdict.PASS));
    group(Dlc.D1_6, "b", 41);
    Bench.expect(bench.check(RULE), Verdict.FAIL, "do not meet 7.5.6");
  }

  @Test
  void theNotesOfARunReachTheCheck() {
    group(Dlc.D6_1, "a", 10);
    bench.notes = List.of("The tower is rigid.");
    Bench.expect(bench.check(RULE), Verdict.WARNING, "The tower is rigid.");
  }

  @Test
  void aChannelThatIsMissingOrNoNumberIsNoPass() {
    group(Dlc.D6_1, "a", 10);
    bench
        .run(Dlc.D6_1, "b")
        .follow("PtfmOffset", time -> time == 300 ? Double.NaN : 1)
        .without("AirGap");
    Bench.expect(bench.check(RULE), Verdict.NOT_ASSESSED, "has no finite PtfmOffset");
    Bench.expect(bench.check("ultimate.air-gap"), Verdict.NOT_ASSESSED, "has no finite AirGap");
  }

  @Test
  void withoutAStoreEveryRuleSaysSo() {
    List<Check> checks = bench.design.run("limit-states", "store", "no-such-store").checks();
    assertEquals(Verdicts.RULES.size(), checks.size());
    checks.forEach(
        one -> Bench.expect(one, Verdict.NOT_ASSESSED, "No load case has been simulated"));
  }

  @Test
  void aSelectionShowsItsFigureFirstAndHidesNoDivergence() {
    group(Dlc.D6_1, "a", 10);
    bench.status(Dlc.D1_3, LoadCase.Status.NOT_SELECTED);
    bench.run(Dlc.D6_2, "a").failure = "the unit capsizes";
    Check check = bench.check(RULE);
    Bench.expect(check, Verdict.NOT_ASSESSED, 10, 40);
    assertTrue(check.message().startsWith("So far: The offset is 10 m"), check::message);
    Bench.expect(check, Verdict.NOT_ASSESSED, "capsizes. The selection leaves out DLC 1.3.");
  }

  @Test
  void theTableOfExtremeLoadsSaysThatItIsIncomplete() {
    group(Dlc.D6_1, "a", 10);
    bench.run(Dlc.D6_2, "a").missing = true;
    assertEquals(
        List.of(true),
        bench.result().tables().stream()
            .filter(table -> table.key().equals("extremeLoads"))
            .map(table -> table.title().contains("incomplete"))
            .toList());
  }
}
