package org.keelwind.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.response.Modes;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Series;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class FrequencyDomainTest {
  private static double number(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  private static Series times(double factor, Series gains) {
    return Series.of(Arrays.stream(gains.toArray()).map(gain -> factor * gain).toArray());
  }

  private static double[] periods(Design design) {
    return design.run("modes").value("periods").orElseThrow().numbers();
  }

  @Test
  void thePeriodsAreThoseOfOpenFastsDecays() {
    double[] periods = periods(Design.example("oc4"));
    for (Map<String, String> row : Shared.rows("reference/expected/decay/oc4_periods.csv")) {
      double found = periods[Modes.FREEDOMS.indexOf(row.get("dof"))];
      assertEquals(1, found / Double.parseDouble(row.get("period_s")), 0.03, row::toString);
    }
  }

  @Test
  void aFreeCylinderHeavesByItsDraughtAndHasNoPeriodInPlan() {
    Design design = Design.bare();
    design.cylinder("spar", 2, -100, 10);
    design.mass("ballast", 1025 * Math.PI * 100, -70);
    double[] periods = periods(design);
    assertEquals(1, periods[2] / (2 * Math.PI * Math.sqrt(100 / 9.80665)), 0.01);
    assertEquals(Double.POSITIVE_INFINITY, periods[0]);
    assertEquals(Double.POSITIVE_INFINITY, periods[5]);
  }

  /** The deviations are those of an hour of {@code simulate --rigid} in the same sea. */
  @Test
  void theResponseIsThatOfTheSimulation() {
    Result result = Design.example("oc4").run("response", "hs", "10.59", "tp", "15.46");
    assertEquals(1, number(result, "heaveDeviation") / 1.538, 0.06);
    assertEquals(1, number(result, "pitchDeviation") / 1.010, 0.08);
    assertEquals(1, number(result, "nacelleAccelerationDeviation") / 0.3458, 0.05);
    assertEquals(1, number(result, "tension2Deviation") / 328.9e3, 0.12);
  }

  @Test
  void aSeaNeedsHeightAndPeriod() {
    assertThrows(UsageException.class, () -> Design.example("oc4").run("response", "hs", "3"));
  }

  @Test
  void aTowerWithin3PWarnsAndAHigherSeaClosesTheGaps() {
    Design design = Design.example("oc4");
    Check resonance = design.worst("dynamics.resonance");
    assertEquals(Verdict.WARNING, resonance.verdict());
    assertTrue(resonance.message().contains("meets 3P"), resonance::message);
    design.extremes(ReturnPeriod.YEARS50).setSignificantWaveHeight(4.0);
    assertEquals(Verdict.PASS, design.worst("dynamics.air-gap").verdict());
    design.extremes(ReturnPeriod.YEARS50).setSignificantWaveHeight(12.0);
    assertEquals(Verdict.WARNING, design.worst("dynamics.air-gap").verdict());
    design.override("air-gap.share", 0.5);
    assertEquals(6, design.worst("dynamics.tip-gap").demand().orElseThrow(), 1e-9);
    design.override("air-gap.least", 30);
    assertEquals(Verdict.FAIL, design.worst("dynamics.tip-gap").verdict());
  }

  /** Jonkman, NREL report 42589: the gains for land feed a floater's pitching. */
  @Test
  void theGainsForLandFeedThePitching() {
    Design design = Design.example("oc4");
    assertEquals(Verdict.PASS, design.worst("dynamics.pitch-damping").verdict());
    var control = design.turbine().getController();
    control.setProportionalGains(times(3, control.getProportionalGains()));
    control.setIntegralGains(times(9, control.getIntegralGains()));
    assertEquals(Verdict.WARNING, design.worst("dynamics.pitch-damping").verdict());
  }
}
