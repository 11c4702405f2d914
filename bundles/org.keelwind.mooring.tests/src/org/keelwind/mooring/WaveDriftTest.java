package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.steady.WaveDrift;
import org.keelwind.model.DesignValues;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class WaveDriftTest {
  private static final String VOLTURNUS =
      "reference/iea15-volturnus/IEA-15-240-RWT-UMaineSemi/HydroData/IEA-15-240-RWT-UMaineSemi";
  private static final String OC4 = "reference/nrel5mw-floating/5MW_Baseline/HydroData/marin_semi";

  @TempDir Path folder;

  private static void link(Design design, Path file) {
    PotentialFlow flow = Design.named(Edits.MAKE.createPotentialFlow(), "wamit");
    flow.setFiles(file.toString().replaceAll("\\.12d$", ""));
    design.floater().setCoefficients(flow);
  }

  private static Wrench drift(Design design, double heading) {
    return design.inRun(
        context ->
            WaveDrift.extreme(Farm.chosen(context), ReturnPeriod.YEARS1, context)
                .at(Pose.REST, Math.toRadians(heading)));
  }

  @ParameterizedTest
  @CsvSource({
    "volturnus, 2, 6",
    "volturnus, 7, 9.9",
    "volturnus, 10.7, 12.2",
    "oc4, 2, 6",
    "oc4, 7, 9.9",
    "oc4, 10.7, 12.2"
  })
  void theClosedFormIsNearThePanelCodes(String example, double height, double period) {
    Design design = Design.example(example);
    DesignValues sea = design.extremes(ReturnPeriod.YEARS1);
    sea.setSignificantWaveHeight(height);
    sea.setMinPeakPeriod(period);
    sea.setMaxPeakPeriod(period);
    double closed = drift(design, 0).force().x();
    double abeam = drift(design, 90).force().y();
    link(design, Shared.path((example.equals("oc4") ? OC4 : VOLTURNUS) + ".12d"));
    double ratio = closed / drift(design, 0).force().x();

    assertTrue(ratio > 1 && ratio < 1.6, "closed form over panel code: " + ratio);
    assertEquals(
        abeam, drift(design, 90).force().y(), 1e-6 * abeam, "the file has no such heading");
  }

  /** A constant coefficient c gives 2·m0·ρg·L·c, with m0 = Hs²/16. */
  @Test
  void aFileIsReadAsPeopleSaveIt() throws IOException {
    Path file = folder.resolve("HULL.12D");
    Files.writeString(
        file,
        "A title\r\n\r\n100,100,90,90,2,3,0,0.3D+01,0\r\n 2 2 90 90 2 3 0 3 0\r\n2 100 90 90 2 50 0 50 0\r\n",
        StandardCharsets.UTF_16);
    Design design = Design.example("oc4");
    link(design, folder.resolve("hull"));
    design.floater().getCoefficients().setLengthScale(2.0);
    design.extremes(ReturnPeriod.YEARS1).setSignificantWaveHeight(7.0);
    double expected = 2 * 7.0 * 7.0 / 16 * 1025 * 9.80665 * 2 * 3;
    assertEquals(expected, drift(design, 90).force().y(), 0.01 * expected);
  }

  @ParameterizedTest
  @CsvSource({
    "5 5 0 0 1 3 0 NaN 0, expected a number",
    "5 5 0 0 1 3, expected 9",
    "-1 5 0 0 1 3 0 3 0, above 0",
    "9 9 0 0 1 3 0 3 0, twice"
  })
  void aFaultIsBadInputWithFileAndLine(String row, String words) throws IOException {
    Files.writeString(folder.resolve("hull.12d"), "9 9 0 0 1 3 0 3 0\n" + row + "\n");
    Design design = Design.example("oc4");
    link(design, folder.resolve("hull"));
    for (String analysis : List.of("station-keeping", "redundancy", "mooring-sizing")) {
      assertTrue(design.outcome(analysis).hadBadInput(), analysis);
    }
    Check check = design.worst("mooring.tension.operating");
    assertEquals(Verdict.NOT_ASSESSED, check.verdict());
    assertTrue(
        check.message().contains("hull.12d:2") && check.message().contains(words), check::toString);
  }
}
