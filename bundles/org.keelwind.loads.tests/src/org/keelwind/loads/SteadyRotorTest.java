package org.keelwind.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.core.engine.UsageException;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class SteadyRotorTest {
  private final Design design = Design.example("oc4");

  private static double number(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  /** NREL report 38060: 5 MW at 12.1 rpm from 11.4 m/s, with 14.92° of pitch at 18 m/s. */
  @Test
  void theExampleRunsAsPublished() {
    Result result = design.run("rotor", "wind", "18");
    assertEquals(5e6, number(result, "power"), 10);
    assertEquals(12.1 * Math.PI / 30, number(result, "rotorSpeed"), 1e-6);
    assertEquals(14.92, number(result, "bladePitch"), 0.25);
    assertEquals(11.4, number(result, "ratedWindSpeed"), 0.15);
  }

  @Test
  void theThinnedBladeOfTheLargeExampleStillMatchesOpenFast() {
    Design large = Design.example("volturnus");
    for (Map<String, String> row :
        Shared.rows("reference/expected/rotor/iea15mw_steady_openfast.csv")) {
      Result result = large.run("rotor", "wind", row.get("wind_m_per_s"));
      assertEquals(
          1,
          number(result, "thrust") / 1e3 / Double.parseDouble(row.get("aero_thrust_kN")),
          0.03,
          row::toString);
      assertEquals(
          1,
          number(result, "power") / 1e3 / Double.parseDouble(row.get("generator_power_kW")),
          0.03,
          row::toString);
    }
  }

  @Test
  void beyondCutOutItIsParked() {
    Result result = design.run("rotor", "wind", "30");
    assertEquals(0, number(result, "power"), 0);
    assertEquals(90, number(result, "bladePitch"), 1e-9);
  }

  @Test
  void theScheduleHoldsItsPeakThrust() {
    Result result = design.run("rotor");
    double highest =
        result.tables().get(0).rows().stream()
            .mapToDouble(row -> (Double) row.get(2))
            .max()
            .orElseThrow();
    assertEquals(highest, number(result, "peakThrust"));
  }

  @Test
  void withoutAControllerOnlyAnImposedPointHasAnAnswer() {
    design.turbine().setController(null);
    assertTrue(
        design
            .outcome("rotor", "wind", "8")
            .obstacle()
            .orElseThrow()
            .getMessage()
            .contains("no controller"));
    Result imposed = design.run("rotor", "wind", "8", "rpm", "9.16", "pitch", "0");
    assertEquals(383e3, number(imposed, "thrust"), 0.03 * 383e3, "OpenFAST's thrust");
    assertTrue(Double.isNaN(number(imposed, "power")));
    assertThrows(UsageException.class, () -> design.outcome("rotor", "rpm", "9"));
  }
}
