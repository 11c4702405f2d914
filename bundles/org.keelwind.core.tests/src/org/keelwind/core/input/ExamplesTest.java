package org.keelwind.core.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Verdict;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

class ExamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"volturnus", "oc4", "tlp"})
  void anExampleIsValidSelfContainedAndAsKeelwindWritesIt(String name) throws Exception {
    Design design = Design.example(name);
    assertEquals(Verdict.PASS, design.worst("model").verdict());
    for (Project project : ProjectFiles.withLinked(design.project())) {
      Path file = ProjectFiles.fileOf(project).orElseThrow();
      assertTrue(file.startsWith(Checkout.path("examples/" + name)), file::toString);
      assertArrayEquals(
          Files.readAllBytes(file), ((FowtResource) project.eResource()).toBytes(), file::toString);
    }
  }
}
