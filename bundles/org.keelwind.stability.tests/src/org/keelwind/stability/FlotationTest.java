package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.testing.designs.Design;

class FlotationTest {
  private final Design design = Design.example("volturnus");

  private static double input(Check check, String name) {
    return check.inputs().stream()
        .filter(input -> input.key().equals(name))
        .findFirst()
        .orElseThrow()
        .number();
  }

  @Test
  void massAloftTakesTheMetacentricHeightAway() {
    assertEquals(Verdict.PASS, design.worst("stability.gm").verdict());
    design.mass("aloft", 2e6, 150);
    assertEquals(Verdict.FAIL, design.worst("stability.gm").verdict());
    Design tlp = Design.example("tlp");
    assertTrue(tlp.worst("stability.gm").message().startsWith("In 'tow-out'"));
    tlp.floater().getConditions().clear();
    assertEquals(Verdict.NOT_APPLICABLE, tlp.worst("stability.gm").verdict());
  }

  /** Thrust at the hub against the lines at the fairleads, less the overhanging rotor's moment. */
  @Test
  void meanTiltIsNearTheMomentOverTheStiffness() {
    Check gm = design.worst("stability.gm");
    Check tilt = design.worst("stability.tilt.operating");
    double overhang = 947785 * 9.81 * 7.45;
    double moment = 2.03e6 * (150 + 14) - overhang;
    double stiffness = input(gm, "displacement") * 9.81 * gm.capacity().orElseThrow() + 2.59e8;
    assertEquals(Math.toDegrees(moment / stiffness), tilt.demand().orElseThrow(), 1.2);
  }

  @Test
  void tiltIsHeldToTheOwnersLimits() {
    assertEquals(Verdict.PASS, design.worst("stability.tilt").verdict());
    design.basis().setMaxMeanOperatingTilt(Math.toRadians(3));
    assertEquals(Verdict.FAIL, design.worst("stability.tilt.operating").verdict());
    design.basis().setMaxParkedTilt(Math.toRadians(1));
    assertEquals(Verdict.FAIL, design.worst("stability.tilt.storm").verdict());
    design.basis().setMaxParkedTilt(null);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("stability.tilt.storm").verdict());
  }
}
