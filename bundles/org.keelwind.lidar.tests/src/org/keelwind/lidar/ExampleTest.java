package org.keelwind.lidar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Scope;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

class ExampleTest extends LidarCase {
  @Test
  void everyRulePasses() {
    List<Check> checks = design.checks("lidar");
    assertEquals(13, checks.stream().map(Check::rule).distinct().count());
    checks.forEach(check -> assertEquals(Verdict.PASS, check.verdict(), check::toString));
  }

  @Test
  void itsDataAreTheSyntheticOnes() throws IOException {
    for (var file : Synthetic.example().entrySet()) {
      assertEquals(
          file.getValue(), Files.readString(Checkout.path("examples/lidar/" + file.getKey())));
    }
  }

  @Test
  void itIsSavedAsItStands() throws IOException, InputException {
    Path original = Checkout.path("examples/lidar/lidar.fowt");
    Path copy = Files.copy(original, folder.resolve("lidar.fowt"));
    Project project = ProjectFiles.load(copy);
    Files.delete(copy);
    ProjectFiles.saveAs(project, copy);
    assertEquals(Files.readString(original), Files.readString(copy));
  }

  @Test
  void version1OfTheFormatOpens() throws IOException, InputException {
    Path file = folder.resolve("old.fowt");
    try (var sample = ExampleTest.class.getResourceAsStream("version-1.fowt")) {
      Files.copy(sample, file);
    }
    NacelleLidar old = LidarAnalysis.lidars(ProjectFiles.load(file)).get(0);
    assertEquals(Math.PI / 6, old.getOpeningAngle(), 1e-12);
    assertEquals("unit-1", old.getCampaign().getUnit().getId());
  }

  @Test
  void otherProjectsGetNoChecks() {
    assertTrue(new CalibrationAnalysis().concerns(design.project()));
    assertFalse(new CalibrationAnalysis().concerns(Design.bare().project()));
  }

  @Test
  void theOffshoreRulesComeWithAWaterDepthOrAFloater() {
    Project project = design.project();
    assertEquals(
        List.of("scope.offshore"),
        design.checks().stream()
            .filter(check -> check.verdict() != Verdict.PASS)
            .map(check -> check.rule().id())
            .toList());
    project.getSites().get(0).setWaterDepth(200.0);
    assertTrue(Scope.isOffshore(project));
    project.getSites().get(0).setWaterDepth(null);
    project.getFloaters().add(KeelwindFactory.eINSTANCE.createFloater());
    assertTrue(
        design.checks("model").stream()
            .anyMatch(check -> check.message().contains("no water depth")));
    assertTrue(Scope.isOffshore(project));
  }

  @Test
  void oneLogForBeforeAndAfterShowsNothing() {
    var campaign = LidarAnalysis.lidars(design.project()).get(0).getCampaign();
    campaign.getVanesAfter().setPath(campaign.getVanesBefore().getPath());
    Check check = design.worst("lidar.influence");
    assertEquals(Verdict.NOT_ASSESSED, check.verdict());
    assertTrue(check.message().contains("same records"), check.message());
  }
}
