package org.keelwind.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Proposals;
import org.keelwind.model.DesignValues;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

/** Derived values reach the model, and the check notices when they or their data change. */
class OriginTest {
  @TempDir Path folder;

  private static void apply(Design design, String analysis, String... options) {
    design.run(analysis, options).proposals().forEach(Proposals::apply);
  }

  private static Verdict drift(Design design) {
    return design.worst("site.drift").verdict();
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "tlp", "volturnus"})
  void anExampleHoldsWhatTheGeneratorMakesAndWhatFollowsFromIt(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            Files.newInputStream(
                Checkout.path("examples/" + name + "/synthetic-hindcast.csv.gz")))) {
      String stored = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertTrue(stored.equals(SyntheticHindcast.of(name)));
    }
    Design design = Design.example(name);
    assertEquals(Verdict.PASS, drift(design));
    Site before = EcoreUtil.copy(design.site());
    apply(design, "metocean");
    assertTrue(EcoreUtil.equals(before, design.site()));
  }

  @Test
  void valuesAndOptionsSurviveSavingAndEachKindOfDriftIsFound() throws Exception {
    String text = SyntheticHindcast.text(3, 6000).replace(",hs,", ",golf,");
    Design imported = Records.written(folder, text);
    assertEquals(Verdict.NOT_ASSESSED, drift(imported));
    apply(imported, "metocean", "column", "hs=golf", "averaging", "600");
    ProjectFiles.saveAs(imported.project(), folder.resolve("site.fowt"));
    Design design = new Design(ProjectFiles.load(folder.resolve("site.fowt")));
    assertEquals(Verdict.PASS, drift(design));
    DesignValues fifty = design.extremes(ReturnPeriod.YEARS50);
    assertEquals(
        Records.number(design.run("metocean"), "hs50"), fifty.getSignificantWaveHeight(), 0.006);
    assertTrue(fifty.getOrigin().contains("record.csv"));

    fifty.setSignificantWaveHeight(5.0);
    assertEquals(Verdict.FAIL, drift(design));
    assertTrue(design.worst("site.drift").message().contains("50/significantWaveHeight is 5"));
    apply(design, "metocean");
    Files.writeString(folder.resolve("record.csv"), text.replace("\n", "\r\n"));
    assertEquals(Verdict.PASS, drift(design));
    design.site().setExtremeShearExponent(0.2);
    assertEquals(Verdict.FAIL, drift(design));
    apply(design, "metocean");
    Files.writeString(folder.resolve("record.csv"), text + "2020-01-01T00:00,9,0,9,9,0,1\n");
    assertEquals(Verdict.FAIL, drift(design));
    Files.delete(folder.resolve("record.csv"));
    assertEquals(Verdict.NOT_ASSESSED, drift(design));
  }

  @Test
  void cycloneWindsAreDerivedForTheSitesPosition() {
    Design design = Design.example("oc4");
    design.site().setBestTracks(Shared.path("data/typhoon-jma/bst_2015-2021.txt").toString());
    design.site().setLatitude(Math.toRadians(24.1));
    design.site().setLongitude(Math.toRadians(122));
    apply(design, "cyclones");
    assertEquals(Verdict.PASS, drift(design));
    assertEquals(Verdict.FAIL, design.worst("site.cyclone-class").verdict());
    design.site().setLatitude(Math.toRadians(23));
    assertEquals(Verdict.FAIL, drift(design));
  }
}
