package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.model.PotentialFlow;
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

  private double verticalPull(String... options) {
    return -design.run("mooring", options).value("force").orElseThrow().numbers()[2];
  }

  @Test
  void aShortLineMovesTheUnitInPlanBeforeItPullsItDown() {
    double pull = verticalPull();
    double mass = Hulls.value(design.run("hydrostatics"), "mass");
    double height = design.worst("stability.gm").capacity().orElseThrow();
    design.mooring().getLines().get(0).getSegments().get(0).setLength(770.0);
    double added = verticalPull("load", "0,0,0,0,0,0", "free", "horizontal") - pull;
    assertTrue(verticalPull() - pull > added + 1e6, "held as drawn, the line is taut");
    Result result = design.run("hydrostatics");
    double excess = -Hulls.value(result, "ballastToAdd");
    assertEquals(mass - added / 9.80665, Hulls.value(result, "mass") - excess, 500);
    assertEquals(
        0, Hulls.value(result, "adjustableBallast") + excess, 1, "the trim tanks are empty");
    double layer = excess / 1025 / Hulls.value(result, "waterplaneArea");
    assertEquals(20 + layer, input(design.worst("stability.draught"), "draught"), 5e-3);
    assertEquals(height, design.worst("stability.gm").capacity().orElseThrow(), 0.05 * height);
  }

  @Test
  void withoutTheMassesAloftAReportGivesAnUpperBoundAndNoCheckPasses() {
    double whole = Hulls.value(design.run("stability"), "metacentricHeight");
    design.floater().getConditions().clear();
    design.turbine().getNacelle().setMass(null);
    Result result = design.run("stability");
    assertTrue(Hulls.value(result, "metacentricHeight") > whole + 5);
    assertEquals(0, Hulls.value(result, "headMassKnown"));
    assertTrue(result.notes().toString().contains("too high"), result.notes()::toString);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("stability.gm").verdict());
  }

  @Test
  void aFaultyDriftFileIsBadInputWhereverItIsRead(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("hull.12d"), "9 9 0 0 1 3 0 3 0\n5 5 0 0 1 3\n");
    Design tlp = Design.example("tlp");
    PotentialFlow flow = Design.named(Hulls.MAKE.createPotentialFlow(), "wamit");
    flow.setFiles(folder.resolve("hull").toString());
    tlp.floater().setCoefficients(flow);
    for (String rule : List.of("stability.tilt", "stability.tendons", "damage.tendons")) {
      assertTrue(tlp.worst(rule).message().contains("hull.12d:2"), rule);
    }
    assertTrue(tlp.outcome("stability").hadBadInput());
  }
}
