package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.DesignValues;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.testing.designs.Design;

class WaveMooringTest {
  private static Design atTheOpenSite(String example) {
    Design design = Design.example(example);
    DesignValues storm = design.extremes(ReturnPeriod.YEARS50);
    storm.setSignificantWaveHeight(10.59);
    storm.setMinPeakPeriod(11.54);
    storm.setMaxPeakPeriod(15.46);
    return design;
  }

  /** Three hours of {@code simulate} in the same storm reach 5944 kN. */
  @Test
  void theTensionIsAboveTheSimulatedOneButNotFar() {
    Check check = atTheOpenSite("oc4").worst("mooring.waves.tension");
    assertEquals(Verdict.FAIL, check.verdict());
    assertEquals(1.15, check.demand().orElseThrow() / 5944e3, 0.15);
  }

  @Test
  void inNextToNoSeaItIsTheSteadyTension() {
    Design design = Design.example("oc4");
    design.extremes(ReturnPeriod.YEARS50).setSignificantWaveHeight(0.01);
    Check waves = design.worst("mooring.waves.tension");
    assertEquals(Verdict.PASS, waves.verdict());
    double steady = design.worst("mooring.tension.storm").demand().orElseThrow();
    assertEquals(1, waves.demand().orElseThrow() / steady, 0.005);
  }

  @Test
  void wavesSlackenTendonsThatSteadyLoadsLeaveTaut() {
    Design design = atTheOpenSite("tlp");
    assertEquals(Verdict.PASS, design.worst("mooring.taut.storm").verdict());
    assertEquals(Verdict.FAIL, design.worst("mooring.waves.taut").verdict());
  }
}
