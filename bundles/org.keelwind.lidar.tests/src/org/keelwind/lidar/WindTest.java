package org.keelwind.lidar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.file.ProjectFiles;

class WindTest extends LidarCase {
  /** Reconstructed less true speed in m/s, and direction in degrees, for each valid record. */
  private List<double[]> errors() throws IOException {
    Map<String, String[]> truth = new HashMap<>();
    Synthetic.campaign().lines().forEach(line -> truth.put(line.split(",")[0], line.split(",")));
    Path file = folder.resolve("wind.csv");
    design.run("lidar-wind", "series", file.toString());
    List<double[]> errors = new ArrayList<>();
    for (String line : Files.readAllLines(file).stream().skip(2).toList()) {
      String[] found = line.split(",");
      String[] known = truth.get(line.substring(0, 16).replace('T', ' '));
      errors.add(
          new double[] {
            Double.parseDouble(found[1]) - Double.parseDouble(known[7]),
            Math.IEEEremainder(Double.parseDouble(found[2]) - Double.parseDouble(known[8]), 360)
          });
    }
    assertTrue(errors.size() > 700);
    return errors;
  }

  @Test
  void theTrueWindComesBackFromAPitchingFloater() throws IOException {
    for (double[] error : errors()) {
      assertEquals(0, error[0], 0.02);
      assertEquals(0, error[1], 0.6);
    }
  }

  @Test
  void withoutTheHeightCorrectionThePitchShows() throws IOException {
    campaign.setHeightCorrected(false);
    assertTrue(errors().stream().anyMatch(error -> error[0] > 0.1));
    assertMonteCarloAgrees();
  }

  @Test
  void monteCarloAgreesInEveryBin() {
    campaign.setDriftShare(0.003);
    assertMonteCarloAgrees();
  }

  private void assertMonteCarloAgrees() {
    Result result = design.run("lidar-wind", "monte-carlo", "10000");
    double[] propagated = column(result, "campaign.bins", "u_HWS");
    double[] simulated = column(result, "campaign.bins", "Monte Carlo");
    assertTrue(propagated.length > 15);
    for (int i = 0; i < propagated.length; i++) {
      assertEquals(1, simulated[i] / propagated[i], 0.05);
    }
  }

  /**
   * Draws the errors of the instruments themselves and follows them through equation (4), the power
   * law and (A.1), with none of the product's sensitivities.
   */
  @Test
  void drawingTheInstrumentsErrorsGivesThePropagatedUncertainty() {
    Result result = design.run("lidar-wind");
    double[] speeds = column(result, "campaign.bins", "Speed");
    double[] heights = column(result, "campaign.bins", "Measured at");
    double[] propagated = column(result, "campaign.bins", "u_HWS");
    double ofTilt = Math.toRadians(number(design.run("lidar-geometry"), "lidar.tiltUncertainty"));
    var random = new Random(5);
    for (int bin = 1; bin < speeds.length - 3; bin++) {
      double[] drawn = new double[20_000];
      for (int i = 0; i < drawn.length; i++) {
        drawn[i] =
            draw(speeds[bin] * Math.pow(heights[bin] / 90, 0.1), heights[bin], ofTilt, random);
      }
      assertEquals(1, Math.sqrt(Statistics.variance(drawn)) / propagated[bin], 0.05, "bin " + bin);
    }
  }

  private static double draw(double speed, double height, double ofTilt, Random random) {
    double half = Math.cos(Synthetic.OPENING / 2);
    double los = speed * half;
    double up = Math.toRadians(3);
    // The mast's winds are spread over ±40°, so the mean of their cosines is about 0.93.
    double mast = los / 0.93;
    double cup =
        mast
            + 0.04 * random.nextGaussian()
            + (0.035 + 0.0035 * mast) * random.nextGaussian()
            + mast * (0.005 * random.nextGaussian() + 0.002 * random.nextGaussian())
            + 0.02 * random.nextGaussian();
    double range = 3 * random.nextGaussian();
    double vane = 0.5 * random.nextGaussian();
    double weather = 0.002 * los * random.nextGaussian();
    double sum = 0;
    for (int beam = 0; beam < 2; beam++) {
      double above = range * Math.sin(up) + 0.1 * random.nextGaussian();
      double reference =
          cup
              * Math.pow(1 + above / 15, 0.15)
              * Math.cos(up + Math.toRadians(0.05) * random.nextGaussian())
              * Math.cos(Math.toRadians(vane + 0.1 * random.nextGaussian()));
      sum += los + reference - mast * Math.cos(up) + weather + 0.006 * random.nextGaussian();
    }
    double actual = height + 320 * ofTilt * random.nextGaussian();
    return sum / (2 * half) * Math.pow(90 / actual, 0.1 + 0.05 * random.nextGaussian());
  }

  @Test
  void speedsBeyondTheCalibrationGetNoUncertaintyUnasked() throws IOException {
    link(left, Synthetic.calibration(Synthetic.LEFT, 13.5, 35, false));
    assertEquals(Verdict.PASS, verdict("uncertainty"));
    campaign.setExtrapolationShare(null);
    assertEquals(Verdict.WARNING, verdict("uncertainty"));
    double[] totals = column(design.run("lidar-wind"), "campaign.bins", "u_HWS");
    assertTrue(Double.isNaN(totals[totals.length - 1]));
  }

  @Test
  void withoutAnEvidenceBaseTheUncertaintyIsNoPass() {
    lidar.getTrials().remove(4);
    assertEquals(Verdict.FAIL, verdict("uncertainty"));
    lidar.getTrials().clear();
    assertEquals(Verdict.NOT_ASSESSED, verdict("uncertainty"));
  }

  @Test
  void theWindIsProposedAsARecordOfTheSite() {
    Result result = design.run("lidar-wind", "series", folder.resolve("wind.csv").toString());
    Proposal.Edit edit = result.proposals().get(0).edits().get(0);
    edit.owner().eSet(edit.feature(), edit.value());
    MetoceanRecord record = design.site().getRecords().get(0);
    assertEquals(90, record.getWindHeight());
    assertTrue(record.getSynthetic());
    assertTrue(Files.exists(ProjectFiles.resolve(record, record.getPath())));
  }

  @Test
  void theSeriesNeverReplacesOtherData() throws IOException {
    Path file = Files.writeString(folder.resolve("raw.csv"), "measured");
    assertTrue(design.outcome("lidar-wind", "series", file.toString()).obstacle().isPresent());
    assertEquals("measured", Files.readString(file));
  }
}
