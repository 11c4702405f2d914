package org.keelwind.blades;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.blades.model.BladesPackage;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

class CompanionTest {
  @Test
  void theExamplePassesAllButFatigueWhichLacksTurbulence() {
    List<Check> checks = Blades.example().design().checks("blade", "model");
    assertEquals(6, checks.size());
    checks.forEach(
        check ->
            assertEquals(
                check.rule().id().equals("blade.root-fatigue") ? Verdict.WARNING : Verdict.PASS,
                check.verdict(),
                check.toString()));
  }

  @Test
  void theExampleAndTheSampleOfTheFormatSaveAsTheyAre(@TempDir Path folder) throws Exception {
    for (Path file : List.of(Blades.SAMPLE, Checkout.path("examples/blade/blade.fowt"))) {
      Path copy = Files.copy(file, folder.resolve(file.getFileName()));
      Project project = ProjectFiles.load(copy);
      Files.delete(copy);
      ProjectFiles.save(project);
      assertEquals(Files.readString(file), Files.readString(copy));
    }
  }

  @Test
  void otherProjectsHearNothingUnlessTheyAsk() {
    Design bare = Design.bare();
    assertTrue(bare.checks().stream().noneMatch(check -> check.rule().id().startsWith("blade.")));
    assertEquals(
        List.of(Verdict.NOT_ASSESSED),
        bare.checks("blade").stream().map(Check::verdict).distinct().toList());
    assertTrue(
        Blades.tube().design().checks().stream()
            .anyMatch(check -> check.rule().id().startsWith("blade.")));
  }

  @Test
  void aDesignOutsideATurbineIsNotAssessed() {
    Blades tube = Blades.tube();
    tube.design().project().getExtensions().add(tube.blade());
    tube.assertNotAssessed("blade", "not in the extensions of a turbine");
  }

  @Test
  void everyFeatureHasHelpAndEveryNumberARange() {
    BladesPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EAttribute attribute
                  && Number.class.isAssignableFrom(attribute.getEType().getInstanceClass())) {
                assertTrue(Quantity.of(attribute).isPresent(), attribute.getName());
              }

              if (part instanceof EStructuralFeature feature) {
                assertTrue(Elements.help(feature).endsWith("."), feature.getName());
              }
            });
  }
}
