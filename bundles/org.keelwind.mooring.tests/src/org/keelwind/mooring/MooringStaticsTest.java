package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class MooringStaticsTest {
  private final Design design = Design.example("oc4");

  private double[] numbers(String key, String... options) {
    return design.run("mooring", options).value(key).orElseThrow().numbers();
  }

  @Test
  void restUnderALoadMatchesMoorPy() {
    for (Map<String, String> row : Shared.rows("reference/expected/mooring/oc4_equilibrium.csv")) {
      Vec3 load =
          Vec3.heading(Math.toRadians(Double.parseDouble(row.get("heading_deg"))))
              .times(Double.parseDouble(row.get("force_N")));
      String[] options = {"load", load.x() + "," + load.y() + ",0,0,0,0", "free", "horizontal"};
      assertEquals(Double.parseDouble(row.get("surge_m")), numbers("pose", options)[0], 0.01);
      assertEquals(Double.parseDouble(row.get("sway_m")), numbers("pose", options)[1], 0.01);
      double tension = Double.parseDouble(row.get("line2_TB_N"));
      assertEquals(tension, numbers("upperTensions", options)[1], 2e-3 * tension);
    }
  }

  @Test
  void inSixFreedomsTheLinesCarryTheHorizontalLoad() {
    double[] force = numbers("force", "load", "5e5,-3e5,0,0,4e7,0");
    assertEquals(-5e5, force[0], 1);
    assertEquals(3e5, force[1], 1);
    assertTrue(numbers("pose", "load", "5e5,-3e5,0,0,4e7,0")[4] > 1, "the moment pitches it");
  }

  @Test
  void aRemovedLineReadsZeroAndTheOthersAreAsTheyWere() {
    double[] whole = numbers("upperTensions");
    assertArrayEquals(
        new double[] {whole[0], 0, whole[2]}, numbers("upperTensions", "without-line", "2"), 1e-3);
    assertThrows(UsageException.class, () -> numbers("upperTensions", "without-line", "4"));
  }

  @Test
  void deeperWaterIsLikeLiftingTheFloater() {
    assertArrayEquals(
        numbers("upperTensions", "offset", "0,0,10,0,0,0"),
        numbers("upperTensions", "depth", "210"),
        1);
  }

  @Test
  void aLineInTwoSegmentsOrDrawnBackwardsIsTheSameLine() {
    double[] upper = numbers("upperTensions");
    double[] lower = numbers("lowerTensions");
    Line split = design.mooring().getLines().get(0);
    Segment second = EcoreUtil.copy(split.getSegments().get(0));
    second.setLength(100.0);
    split.getSegments().get(0).setLength(split.getSegments().get(0).getLength() - 100);
    split.getSegments().add(second);
    Line backwards = design.mooring().getLines().get(1);
    MooringPoint anchor = backwards.getFrom();
    backwards.setFrom(backwards.getTo());
    backwards.setTo(anchor);
    assertArrayEquals(upper, numbers("upperTensions"), 1);
    assertArrayEquals(lower, numbers("lowerTensions"), 1);

    split.getSegments().get(0).setJointMass(5000.0);
    assertTrue(numbers("upperTensions")[0] > upper[0] + 1e4, "a clump adds to the tension");
  }
}
