package org.keelwind.lidar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;

class CalibrationTest extends LidarCase {
  private void assertRecovered(String id, Synthetic.Truth truth) {
    Result result = design.run("lidar-calibration");
    assertEquals(truth.gain(), number(result, id + ".gain"), 0.0015);
    assertEquals(truth.offset(), number(result, id + ".offset"), 0.012);
    assertEquals(truth.direction(), number(result, id + ".direction"), 0.1);
    assertEquals(1 / truth.gain(), number(result, id + ".correctionSlope"), 0.002);
  }

  @Test
  void gainOffsetAndDirectionComeBack() {
    assertRecovered("left", Synthetic.LEFT);
    assertRecovered("right", Synthetic.RIGHT);
  }

  @Test
  void aSteepBeamAcrossNorthIsFoundFromAPoorGuess() throws IOException {
    var truth = new Synthetic.Truth(0.97, 0.2, 359.6, 7);
    link(left, Synthetic.calibration(truth, 15, 30, false));
    left.setElevation(Math.toRadians(7));
    left.setDirection(Math.toRadians(25));
    assertRecovered("left", truth);
  }

  @Test
  void aHomodyneLidarIsFittedWithTheRectifiedCosine() throws IOException {
    link(left, Synthetic.calibration(Synthetic.LEFT, 15, 80, true));
    lidar.setHomodyne(true);
    Result result = design.run("lidar-calibration");
    assertEquals(252.3, number(result, "left.firstDirection"), 0.2);
    assertEquals(252.3, number(result, "left.direction"), 0.1);
  }

  @Test
  void theOppositeSignOrAFrozenVaneIsNotAssessed() throws IOException {
    link(left, Synthetic.calibration(new Synthetic.Truth(-1, 0, 250, 3), 15, 35, false));
    assertEquals(Verdict.NOT_ASSESSED, verdict("correction"));
    link(left, Synthetic.calibration(Synthetic.LEFT, 15, 0, false));
    assertEquals(Verdict.NOT_ASSESSED, verdict("correction"));
  }

  @Test
  void aDeviationMustBeCorrected() {
    assertEquals(Verdict.PASS, verdict("correction"));
    left.setCorrected(null);
    assertEquals(Verdict.FAIL, verdict("correction"));
    assertEquals(Verdict.FAIL, verdict("uncertainty"));
    assertEquals(left, design.run("lidar-calibration").proposals().get(0).edits().get(0).owner());
  }

  @Test
  void theDatabaseNeedsItsBinsAndItsCount() throws IOException {
    link(left, Synthetic.calibration(Synthetic.LEFT, 11, 35, false));
    assertEquals(Verdict.WARNING, verdict("database"));
    link(left, Synthetic.calibration(Synthetic.LEFT, 9, 35, false));
    assertEquals(Verdict.FAIL, verdict("database"));
    List<String> lines = Synthetic.calibration(Synthetic.LEFT, 13, 35, false).lines().toList();
    String half = String.join("\n", lines.subList(1, 400)) + "\n";
    link(left, lines.get(0) + "\n" + half + half + half);
    assertEquals(Verdict.FAIL, verdict("database"), "repeated records count once");
  }

  @Test
  void aMissingBeamOrTermIsNoPass() {
    lidar.getCalibrations().remove(1);
    assertEquals(Verdict.NOT_ASSESSED, verdict("database"));
    lidar.getReference().setMountingShare(null);
    assertEquals(Verdict.NOT_ASSESSED, verdict("correction"));
  }

  @Test
  void theSetUpIsJudged() {
    left.setHeightOffset(-0.2);
    assertEquals(Verdict.WARNING, verdict("setup"));
    left.setElevation(Math.toRadians(11));
    assertEquals(Verdict.FAIL, verdict("setup"));
  }

  @Test
  void eachTermIsAsWorkedByHand() {
    left.setElevation(Math.PI / 6);
    lidar.getReference().setFinialShare(0.001);
    var bin = new Budget.Conditions(10, Math.PI / 3, Math.atan(0.01), 0.007);
    Budget budget = Budget.of(lidar.getReference(), left, 0.002, bin);
    double c = Math.sqrt(3) / 4;
    double[] expected = {
      0.04 * c,
      0.07 * c,
      0.05 * c,
      0.01 * c,
      0.02 * c,
      0.02 * c,
      0.01 * c,
      0.15 * c,
      7.5 * Math.toRadians(0.5),
      7.5 * 0.002,
      2.5 * Math.toRadians(0.05),
      0.05,
      0.007
    };
    assertArrayEquals(expected, Stream.of(Term.values()).mapToDouble(budget::get).toArray(), 1e-12);
    assertEquals(Statistics.quadrature(expected), budget.total(), 1e-12);
    assertEquals(Statistics.quadrature(Arrays.copyOf(expected, 11)), budget.reference(), 1e-12);
    assertEquals(
        Statistics.quadrature(expected[6], expected[9], expected[10], expected[12]),
        budget.uncorrelated(),
        1e-12);
  }

  @Test
  void table3SplitsTheUncertaintyOfTable2() {
    Result result = design.run("lidar-calibration");
    List<Double> bins = Arrays.stream(column(result, "lidar.correlations", "Bin")).boxed().toList();
    double[] own = column(result, "left.bins", "Bin");
    for (int i = 0; i < own.length; i++) {
      int row = bins.indexOf(own[i]);
      assertEquals(
          column(result, "left.bins", "u_VLOS")[i],
          Math.hypot(
              column(result, "lidar.correlations", "u_corr left")[row],
              column(result, "lidar.correlations", "u_uncorr left")[row]),
          1e-12);
    }
  }

  @Test
  void aSpreadsheetsFileInOtherUnitsGivesTheSame() throws IOException {
    List<String> lines = new ArrayList<>(List.of("Calibration, beam 0", ""));
    lines.add("Time;RWS [km/h];Cup speed;Vane;Inflow;Temp [°C];Availability [%]");
    for (String line : Synthetic.example().get("synthetic-left.csv").lines().skip(1).toList()) {
      String[] cells = line.split(",");
      cells[1] = "" + Double.parseDouble(cells[1]) * 3.6;
      cells[6] = "" + Double.parseDouble(cells[6]) * 100;
      lines.add(String.join(";", cells).replace('.', ','));
    }
    lines.add("2025-04-01 00:00;-999;8,0;250,0;0,1;9,0;98,0");
    double clean = number(design.run("lidar-calibration"), "left.gain");
    link(left, "\uFEFF" + String.join("\r\n", lines));
    assertEquals(clean, number(design.run("lidar-calibration"), "left.gain"), 1e-9);
  }
}
