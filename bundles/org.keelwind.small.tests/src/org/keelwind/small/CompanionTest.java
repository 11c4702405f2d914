package org.keelwind.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.small.model.SmallFactory;
import org.keelwind.small.model.SmallPackage;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

class CompanionTest {
  @Test
  void theExamplePassesAndHearsOneWordOfTheOffshoreRules() {
    List<Check> checks = Design.example("small-turbine").checks();
    assertEquals(
        List.of("scope.offshore"),
        checks.stream()
            .filter(one -> one.verdict() != Verdict.PASS)
            .map(one -> one.rule().id())
            .toList());
    assertEquals(
        13,
        checks.stream()
            .map(one -> one.rule().id())
            .filter(id -> id.startsWith("small."))
            .distinct()
            .count());
  }

  @Test
  void anyOffshorePartBringsTheOffshoreRulesBack() {
    KeelwindFactory make = KeelwindFactory.eINSTANCE;
    List<Consumer<Project>> changes =
        List.of(
            project -> project.setLayout(Design.named(make.createLayout(), "x")),
            project -> project.getFloaters().add(Design.named(make.createFloater(), "x")),
            project -> project.getMoorings().add(Design.named(make.createMooring(), "x")),
            project -> project.getDesignBases().add(Design.named(make.createDesignBasis(), "x")),
            project -> project.getExtensions().clear());
    for (Consumer<Project> change : changes) {
      Design design = withoutLogs().design();
      assertFalse(speaksOf(design, "mooring."));
      change.accept(design.project());
      assertTrue(speaksOf(design, "mooring."));
      assertFalse(speaksOf(design, "scope."));
    }
  }

  @Test
  void rulesThatAreAskedForAnswerAllTheSame() {
    assertEquals(Verdict.NOT_ASSESSED, Small.sample().design().worst("mooring").verdict());
    assertFalse(speaksOf(Design.bare(), "small."));
    assertEquals(Verdict.NOT_ASSESSED, Design.bare().worst("small").verdict());
  }

  @Test
  void anEmptyTurbinePassesNothingAndSilencesNoOther() {
    Design design = withoutLogs().design();
    design
        .project()
        .getExtensions()
        .add(0, Design.named(SmallFactory.eINSTANCE.createSmallTurbine(), "empty"));
    List<Verdict> verdicts =
        design.checks("small").stream()
            .filter(one -> one.location().element().equals("empty"))
            .map(Check::verdict)
            .toList();
    assertEquals(13, verdicts.size());
    assertEquals(Set.of(Verdict.NOT_ASSESSED), Set.copyOf(verdicts));
    Small.near(200, Small.value(design.run("small-loads"), "turbine.designTorque"));
  }

  @Test
  void theExampleAndTheSampleOfTheFormatSaveAsTheyAre(@TempDir Path folder) throws Exception {
    for (Path file :
        List.of(Small.SAMPLE, Checkout.path("examples/small-turbine/small-turbine.fowt"))) {
      Path copy = Files.copy(file, folder.resolve(file.getFileName()));
      Project project = ProjectFiles.load(copy);
      Files.delete(copy);
      ProjectFiles.save(project);
      assertEquals(Files.readString(file), Files.readString(copy));
    }
  }

  @Test
  void everyFeatureHasHelpAndEveryNumberARange() {
    SmallPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EStructuralFeature feature) {
                assertTrue(Elements.help(feature).endsWith("."), feature.getName());
                assertTrue(
                    !Number.class.isAssignableFrom(feature.getEType().getInstanceClass())
                        || Quantity.of(feature).isPresent(),
                    feature.getName());
              }
            });
  }

  private static Small withoutLogs() {
    Small small = Small.sample();
    small.turbine().setDurationTest(null);
    small.turbine().setPowerTest(null);
    return small;
  }

  private static boolean speaksOf(Design design, String group) {
    return design.checks().stream().anyMatch(one -> one.rule().id().startsWith(group));
  }
}
