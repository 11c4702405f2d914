package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.stability.Hulls.opening;
import static org.keelwind.stability.Hulls.tow;
import static org.keelwind.stability.Hulls.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.model.Closure;
import org.keelwind.model.FloaterType;
import org.keelwind.testing.designs.Design;

class IntactStabilityTest {
  private static final double BM = 400.0 / 60;

  private static Design vented(FloaterType type, double centreZ, double wind) {
    Design design = Hulls.box(type, centreZ, wind);
    opening(design, Closure.UNPROTECTED, 10, 2);
    return design;
  }

  @Test
  void reportMeetsTheClosedFormsOfABox() {
    Result result = vented(FloaterType.BARGE, 0, 40).run("stability", "condition", "Tow-Out");
    double gm = BM - 2.5;
    double end = Math.atan(0.2);
    assertEquals(gm, value(result, "metacentricHeight"), 1e-6);
    assertEquals(Math.toDegrees(end), value(result, "downfloodingAngle"), 1e-3);
    assertEquals(180, value(result, "criticalAxis"), 12);
    Table curve =
        result.tables().stream()
            .filter(table -> table.key().equals("axes"))
            .findFirst()
            .orElseThrow();
    assertEquals(gm, (Double) curve.rows().get(9).get(2), 1e-6);
    // 500 m² at 980 Pa, 5 m above the centre of the side under water; the deck adds a little.
    assertEquals(
        Math.toDegrees(500 * 980 * 5 / (1e8 * gm)), (Double) curve.rows().get(9).get(3), 0.03);
  }

  @Test
  void areaRatioDependsOnTheTypeOfUnit() {
    double ratio =
        tow(vented(FloaterType.BARGE, 2, 40), "stability.area-ratio").capacity().orElseThrow();
    for (double wanted : new double[] {1.28, 1.32, 1.38, 1.42}) {
      double wind = 40 * Math.sqrt(ratio / wanted);
      assertEquals(
          wanted > 1.4 ? Verdict.PASS : Verdict.FAIL,
          tow(vented(FloaterType.BARGE, 2, wind), "stability.area-ratio").verdict());
      assertEquals(
          wanted > 1.3 ? Verdict.PASS : Verdict.FAIL,
          tow(vented(FloaterType.SEMI_SUBMERSIBLE, 2, wind), "stability.area-ratio").verdict());
    }
  }

  @Test
  void lollFailsHeightAndPositiveRighting() {
    for (String rule : List.of("stability.gm", "stability.positive-righting")) {
      assertEquals(Verdict.PASS, tow(vented(FloaterType.BARGE, BM - 2.55, 5), rule).verdict());
      assertEquals(Verdict.FAIL, tow(vented(FloaterType.BARGE, BM - 2.45, 5), rule).verdict());
    }
  }

  @Test
  void firstInterceptDecidesTiltAndWatertightness() {
    double heel =
        Math.toRadians(
            tow(vented(FloaterType.BARGE, 3, 60), "stability.heel").demand().orElseThrow());
    for (double share : new double[] {0.9, 1.1}) {
      Design design = Hulls.box(FloaterType.BARGE, 3, 60);
      opening(design, Closure.WEATHERTIGHT, 10, 10 * Math.tan(share * heel));
      design.floater().getConditions().get(0).setMaxTilt(share * heel);
      assertEquals(
          share > 1 ? Verdict.PASS : Verdict.FAIL, tow(design, "stability.watertight").verdict());
      assertEquals(
          share > 1 ? Verdict.PASS : Verdict.FAIL, tow(design, "stability.heel").verdict());
    }
  }

  @Test
  void missingInputIsNoPassButLossIsAFail() {
    Design design = Hulls.box(FloaterType.BARGE, 0, 20);
    assertEquals(Verdict.NOT_ASSESSED, tow(design, "stability.area-ratio").verdict());
    assertEquals(Verdict.NOT_ASSESSED, tow(design, "stability.watertight").verdict());
    assertEquals(Verdict.NOT_ASSESSED, design.worst("damage").verdict());
    Result bare = design.run("stability");
    assertEquals(BM - 2.5, value(bare, "metacentricHeight"), 1e-6);
    assertTrue(
        Double.isNaN(value(bare, "areaRatio")) && Double.isNaN(value(bare, "downfloodingAngle")));
    assertTrue(
        tow(Hulls.box(FloaterType.BARGE, 15, 20), "stability.area-ratio")
            .message()
            .contains("capsizes"));
    design.mass("cargo", 1.1e7, 0);
    Check sunk = tow(design, "stability.area-ratio");
    assertEquals(Verdict.FAIL, sunk.verdict());
    assertTrue(sunk.message().contains("sinks"));
  }

  @Test
  void iceAndGrowthWeighWhatTheirAreasGive() {
    Design design = Hulls.box(FloaterType.BARGE, 0, 20);
    design.floater().getConditions().get(0).setIceThickness(0.1);
    design.site().setMarineGrowthThickness(0.1);
    design.site().setMarineGrowthDensity(1300.0);
    assertEquals(
        1e7 + 3200 * 90, value(design.run("stability", "condition", "tow"), "displacement"), 10);
    assertEquals(1e7 + 3200 * 30 + 480 * 130, value(design.run("hydrostatics"), "mass"), 1);
  }

  @Test
  void yawBackupLowersTheStormsHeelFromSixHours() {
    double[] tilts = new double[2];
    for (int i = 0; i < 2; i++) {
      Design design = Design.example("oc4");
      design.basis().setYawBackupTime(6 * 3600.0 - 1 + i);
      tilts[i] = design.checks("stability.heel").get(1).demand().orElseThrow();
    }
    assertTrue(tilts[1] < 0.7 * tilts[0]);
  }

  @Test
  void tendonsGoSlackUnderWeightAndFlooding() {
    Design design = Design.example("tlp");
    assertEquals(Verdict.PASS, design.worst("stability.tendons").verdict());
    assertEquals(Verdict.PASS, design.worst("damage.tendons").verdict());
    double intact = design.worst("stability.tendons").capacity().orElseThrow();
    design.override("stability.tendon-tension", 0.7 * intact);
    assertEquals(Verdict.PASS, design.worst("stability.tendons").verdict());
    assertEquals(Verdict.FAIL, design.worst("damage.tendons").verdict());
    design.basis().getOverrides().clear();
    design.mass("cargo", 5e6, 0);
    assertEquals(Verdict.FAIL, design.worst("stability.tendons").verdict());
  }

  private static List<List<Object>> allowable(Design design) {
    return design.run("stability", "condition", "tow").tables().stream()
        .filter(table -> table.key().equals("allowableKg"))
        .findFirst()
        .orElseThrow()
        .rows();
  }

  @Test
  void inLightAirTheAllowableCentreIsTheMetacentre() {
    List<List<Object>> rows = allowable(vented(FloaterType.BARGE, 0, 0.1)).subList(0, 6);
    for (List<Object> row : rows) {
      double draught = (Double) row.get(0);
      assertEquals(2e6 * draught, (Double) row.get(1), 1);
      assertEquals(draught / 2 + 400 / (12 * draught), (Double) row.get(2), 0.01);
    }
  }

  /** A wall-sided spar at its tilt limit: W·sin φ·(KM − KG + BM/2·tan² φ) = the wind's moment. */
  @Test
  void theTiltLimitLowersTheAllowableCentreOfASpar() {
    Design design = Hulls.box(FloaterType.SPAR, -60, 40);
    design.floater().getMembers().clear();
    design.cylinder("spar", 10, -80, 20);
    double mass = 1000 * Math.PI * 25 * 80;
    design.floater().getMasses().get(0).setMass(mass);
    opening(design, Closure.WATERTIGHT, 0, 20);
    double tilt = Math.toRadians(0.5);
    design.floater().getConditions().get(0).setMaxTilt(tilt);
    double moment = 0.5 * 200 * 980 * 50;
    List<Object> row = allowable(design).get(4);
    assertEquals(40 + 25.0 / 320 - moment / (10 * mass * Math.sin(tilt)), (Double) row.get(2), 0.1);
    assertEquals("stability.heel", row.get(3));
  }
}
