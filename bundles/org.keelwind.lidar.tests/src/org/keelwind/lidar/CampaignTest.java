package org.keelwind.lidar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.lidar.model.DisturbedSector;
import org.keelwind.lidar.model.LidarFactory;
import org.keelwind.lidar.model.LidarTrial;
import org.keelwind.testing.Shared;

class CampaignTest extends LidarCase {
  @Test
  void theSurveysGiveBackTheGeometry() {
    Result result = design.run("lidar-geometry");
    assertEquals(30.04, number(result, "lidar.openingAngle"), 0.002);
    assertEquals(1.01, number(result, "lidar.tiltGain"), 0.003);
    assertEquals(0.2, number(result, "lidar.tiltOffset"), 0.005);
    assertEquals(-0.1, number(result, "lidar.rollOffset"), 0.005);
    lidar.setVerticalOpening(Math.toRadians(10));
    assertEquals(5.2, number(design.run("lidar-geometry"), "lidar.tiltOffset"), 0.005);
  }

  @Test
  void geometryIsJudged() {
    lidar.setOpeningTolerance(Math.toRadians(0.045));
    assertEquals(Verdict.WARNING, verdict("opening-angle"));
    lidar.setOpeningTolerance(Math.toRadians(0.03));
    assertEquals(Verdict.FAIL, verdict("opening-angle"));
    lidar.getSurveys().subList(0, 2).clear();
    assertEquals(Verdict.WARNING, verdict("inclinometer"));
    lidar.getSurveys().get(0).setSeparation(100.0);
    assertEquals(Verdict.NOT_ASSESSED, verdict("opening-angle"));
  }

  @Test
  void sectorsFaceTheNeighbours() {
    campaign.setExcursion(null);
    Result result = design.run("lidar-siting");
    assertArrayEquals(
        new double[] {90, 0, 129.806}, column(result, "campaign.excluded", "Bearing"), 0.001);
    // R_b = 331.29 m, and 1.3·atan(2.5·126/568.71 + 0.15) + 10° = 55.68°.
    assertEquals(55.68, column(result, "campaign.excluded", "Width")[0], 0.01);
    DisturbedSector seen = LidarFactory.eINSTANCE.createDisturbedSector();
    seen.setStart(Math.toRadians(200));
    seen.setEnd(Math.toRadians(220));
    campaign.getDisturbed().add(seen);
    assertEquals(
        number(result, "campaign.freeWidth") - 30,
        number(design.run("lidar-siting"), "campaign.freeWidth"),
        1e-9);
  }

  @Test
  void nearNeighboursAndWrongRangesFail() {
    design.layout().getUnits().get(1).setX(265.0);
    assertEquals(Verdict.FAIL, verdict("spacing"));
    design.layout().getUnits().get(1).setX(10.0);
    assertEquals(Verdict.FAIL, verdict("sector"));
    for (double range : new double[] {259, 513}) {
      campaign.setRange(range);
      assertEquals(Verdict.FAIL, verdict("range"));
    }
  }

  @Test
  void thePreTiltAimsAtTheHub() {
    // atan(2.5/320) = 0.4476°; the inclinometer reads (−2.9476° − 0.2°)/1.01 there.
    Result result = design.run("lidar-siting");
    assertEquals(0.4476, number(result, "campaign.preTiltForHeight"), 0.0001);
    assertEquals(3.1164, number(result, "campaign.preTilt"), 0.01);
  }

  @Test
  void eachConditionOfATrialCanFail() throws IOException {
    LidarTrial ground = lidar.getTrials().get(4);
    for (String data :
        List.of(
            Synthetic.trial(9, 599, 1, 0.1),
            Synthetic.trial(9, 620, 1.025, 0.1),
            Synthetic.trial(9, 620, 1, 0.7))) {
      link(ground, data);
      assertEquals(Verdict.FAIL, verdict("trial"));
      assertEquals(Verdict.FAIL, verdict("evidence-base"));
    }
    link(ground, Synthetic.trial(9, 620, 1.017, 0.1));
    assertEquals(Verdict.PASS, verdict("evidence-base"));
    link(lidar.getTrials().get(0), Synthetic.trial(8, 620, 1.017, 0.1));
    assertEquals(Verdict.FAIL, verdict("trial"), "on a nacelle the reference's uncertainty holds");
  }

  @Test
  void aFasterLogIsRefused() throws IOException {
    String minutes = Synthetic.trial(9, 900, 1, 0.1).replaceAll(":(\\d)0,", ":0$1,");
    link(lidar.getTrials().get(4), minutes);
    assertEquals(Verdict.NOT_ASSESSED, verdict("trial"));
  }

  @Test
  void aDocumentStandsInForTheVanesButNeverOverrulesThem() throws IOException {
    campaign.setInfluenceDocument("Work instruction 12");
    link(campaign.getVanesAfter(), Synthetic.vanes(2, 3, 1.5));
    assertEquals(Verdict.FAIL, verdict("influence"));
    campaign.setVanesAfter(null);
    assertEquals(Verdict.NOT_APPLICABLE, verdict("influence"));
  }

  @Test
  void oneFileCountsOnce() {
    lidar.getTrials().get(4).setPath(lidar.getTrials().get(3).getPath());
    assertEquals(Verdict.FAIL, verdict("evidence-base"));
  }

  @Test
  void theTrialsMustBeLikeTheCampaign() {
    lidar.getTrials().get(0).setHeight(120.0);
    assertEquals(Verdict.WARNING, verdict("similarity"));
    lidar.getTrials().get(0).setRotorDiameter(165.0);
    assertEquals(Verdict.FAIL, verdict("similarity"));
  }

  @Test
  void aRealLidarAndMastGiveTheirKnownLine() {
    LidarTrial trial = lidar.getTrials().get(4);
    trial.setPath(Shared.path("data/lidar-mast-power/pcwg-dataset-1.tsv").toString());
    choose(trial, "lidar", "LiDAR - 97.5m Wind Speed Mean");
    choose(trial, "reference", "Mast - 96.0m Wind Speed Mean");
    Result result = design.run("lidar-evidence");
    assertEquals(0.98177, number(result, "trial-5.gain"), 0.00001);
    assertEquals(0.10021, number(result, "trial-5.offset"), 0.00001);
    assertEquals(Verdict.PASS, verdict("trial"));
    trial.getColumns().get(0).setColumn("LiDAR - 52.5m Wind Speed Mean");
    assertEquals(Verdict.FAIL, verdict("trial"));
  }

  @Test
  void eitherCriterionShowsADisturbedVane() throws IOException {
    link(campaign.getVanesAfter(), Synthetic.vanes(2, 3, 1.5));
    assertEquals(Verdict.FAIL, verdict("influence"));
    link(campaign.getVanesBefore(), Synthetic.vanes(1, -4, 12));
    assertEquals(Verdict.FAIL, verdict("influence"));
    campaign.setYawOffset(Math.toRadians(-150));
    assertEquals(Verdict.NOT_ASSESSED, verdict("influence"));
  }
}
