package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Rotor;
import org.keelwind.model.StrengthMethod;

/** The tube has A = 1.5629 m² and W = 3.8685 m³. */
class StructureTest {
  private final Bench bench = new Bench();

  /** With a moment of 500 MN m: σ = 142.05 MPa and τ = 3.852 MPa. */
  private Bench.Signals loaded(Dlc dlc, double moment) {
    return bench
        .run(dlc, "a")
        .tower("Fz", -20e6, 0)
        .tower("Mx", 0.6 * moment, 0)
        .tower("My", 0, 0.8 * moment)
        .tower("Fx", 2e6, 0)
        .tower("Mz", -10e6, 0);
  }

  @Test
  void yieldAndBucklingByPartialFactors() {
    loaded(Dlc.D6_1, 500e6);
    Bench.expect(bench.check("ultimate.tower-yield"), Verdict.PASS, 1.35 * 142.2e6, 345e6 / 1.1);
    Bench.expect(bench.check("ultimate.tower-buckling"), Verdict.PASS, 1.35 * 0.5532, 1 / 1.2);
    // The abnormal factor is lower, so a somewhat larger load does not govern.
    loaded(Dlc.D6_2, 600e6);
    Bench.expect(bench.check("ultimate.tower-yield"), Verdict.PASS, "DLC 6.1");
  }

  @Test
  void workingStressFollowsTableThree() {
    bench.design.basis().setStrengthMethod(StrengthMethod.WORKING_STRESS);
    loaded(Dlc.D6_2, 500e6);
    Bench.expect(bench.check("ultimate.tower-yield"), Verdict.PASS, 142.05e6, 345e6 / 1.25);
    loaded(Dlc.D8_1, 500e6);
    Bench.expect(bench.check("ultimate.tower-buckling"), Verdict.PASS, 0.5532, 1 / 1.67);
    bench.run(Dlc.D6_1, "a").tower("Mz", 1200e6, 0);
    Bench.expect(
        bench.check("ultimate.tower-yield"), Verdict.FAIL, Math.sqrt(3) * 155.1e6, 345e6 / 1.33);
  }

  @Test
  void corrosionAndAThinStationCount() {
    loaded(Dlc.D6_1, 500e6);
    bench.tower.getStations().get(3).setThickness(0.035);
    assertEquals(Verdict.PASS, bench.check("ultimate.tower-yield").verdict());
    Bench.expect(bench.check("ultimate.tower-buckling"), Verdict.FAIL, "at 58.24 m");
    bench.tower.setCorrosionAllowance(null); // the basis has 7.5 mm
    Bench.expect(bench.check("ultimate.tower-yield"), Verdict.FAIL, "at 58.24 m");
    bench.tower.getStations().get(3).setThickness(null);
    Bench.expect(bench.check("ultimate.tower-yield"), Verdict.NOT_ASSESSED, "thickness");
  }

  @Test
  void aStationBetweenCutsTakesLoadsFromBoth() {
    bench.tower.getStations().get(1).setHeight(15 + 129.386 / 16);
    bench.run(Dlc.D6_5, "a").set("TwrBsMyt", 400e6).set("TwHt1MLyt", 200e6);
    double used = (Double) bench.row("towerStrength", 15 + 129.386 / 16).get("yield");
    assertEquals(300 / 3.8685 / (345 / 1.1), used, 1e-4);
  }

  @Test
  void extremesComeWithConcurrentLoads() {
    bench.run(Dlc.D6_1, "a").swing("TwrBsMyt", 100e6, 200e6).swing("TwrBsFxt", 0, 3e6);
    bench.run(Dlc.D6_1, "a").swing("TwrBsMyt", 100e6, 300e6).swing("TwrBsFxt", 0, 4e6);
    Map<String, Object> row = bench.row("extremeLoads", "tower base", "My min");
    assertEquals(-150e6 * 1.35, (Double) row.get("design"), 1);
    assertEquals(50e6, (Double) row.get("standard error"), 1);
    assertEquals(
        List.of("6.1_a_s2", 5.0, -4e6, -200e6),
        Stream.of("run", "time", "Fx", "My").map(row::get).toList());
  }

  @Test
  void theTipClearsTheTowerByItsFactoredDeflection() {
    Rotor rotor = bench.design.turbine().getRotor();
    rotor.setOverhang(12.0);
    rotor.setTilt(null);
    rotor.setCone(null);
    rotor.getStations().get(rotor.getStations().size() - 1).setPrebend(3.0);
    Bench.Signals run = bench.run(Dlc.D1_3, "a").set("TipGap", 4);
    Bench.expect(bench.check("ultimate.tip-tower"), Verdict.PASS, 1.35 * 1.1 * 6, 12 + 3 - 5);
    run.set("TipGap", 3);
    assertEquals(Verdict.FAIL, bench.check("ultimate.tip-tower").verdict());
  }

  @Test
  void gapsNeedAFifthOfTheStormWave() {
    bench.design.extremes(ReturnPeriod.YEARS50).setSignificantWaveHeight(10.0);
    Bench.Signals run = bench.run(Dlc.D6_1, "a").swing("AirGap", 6, 3).swing("TwrWaveElev", 0, 24);
    bench.run(Dlc.D6_5, "a").set("AirGap", -1);
    Bench.expect(bench.check("ultimate.air-gap"), Verdict.PASS, 2, 3);
    Bench.expect(bench.check("ultimate.tip-sea"), Verdict.FAIL, 2, 30 - 1.2 * 24);
    run.set("AirGap", -0.5);
    bench.run(Dlc.D1_6, "a").set("AirGap", 1);
    Bench.expect(bench.check("ultimate.air-gap"), Verdict.FAIL, 2, -0.5);
  }

  @Test
  void heelTiltAndAccelerationHaveTheirLimits() {
    bench.run(Dlc.D6_1, "a").set("PtfmTilt", 14).set("NcIMUTAxs", 3).set("NcIMUTAzs", 4);
    Bench.expect(bench.check("ultimate.heel"), Verdict.PASS, 14, 20);
    Bench.expect(bench.check("service.tilt"), Verdict.PASS, 14, 15);
    Bench.expect(bench.check("service.acceleration"), Verdict.PASS, 5, 6);
    bench.run(Dlc.D1_6, "a").set("PtfmTilt", 11).set("NcIMUTAys", -3.1);
    bench.run(Dlc.D6_5, "a").set("PtfmTilt", 21);
    Bench.expect(bench.check("service.tilt"), Verdict.FAIL, 11, 10);
    Bench.expect(bench.check("service.acceleration"), Verdict.FAIL, 3.1, 3);
    Bench.expect(bench.check("ultimate.heel"), Verdict.FAIL, 21, 20);
    bench.downflooding = Double.NaN;
    Bench.expect(bench.check("ultimate.heel"), Verdict.NOT_ASSESSED, "no openings");
  }

  @Test
  void dlcOneOneIsExtrapolatedToFiftyYears() {
    // Maxima of 45 and 55 in turn have no skew, so the shape is 3.6: mean 0.9011, deviation 0.2780.
    bench.run(Dlc.D1_1, "a").follow("RootMyc1", time -> (int) (time / 60) % 2 == 0 ? 45 : 55);
    double reduced = Math.pow(Math.log(0.1 * 50 * 365.25 * 1440), 1 / 3.6);
    double load = 50 + 5 * (reduced - 0.9011) / 0.2780;
    Bench.Signals turbulent = bench.run(Dlc.D1_3, "a").set("RootMyc1", 60).set("RootMxc1", 9);
    Bench.expect(bench.check("ultimate.extrapolation"), Verdict.WARNING, 1.25 * load, 1.35 * 60);
    turbulent.set("RootMyc1", 70);
    Bench.expect(bench.check("ultimate.extrapolation"), Verdict.PASS, 1.25 * load, 1.35 * 70);
  }
}
