package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Verdict;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Shared;

/** Every reference model imports and survives saving, or is refused by the name of a feature. */
class ReferenceFilesTest {
  private static final Pattern MODEL =
      Pattern.compile(
          ".*(\\.fst|_MoorDyn\\.dat|_MAP\\.dat)|moordyn/v2-[a-z]+/(?!LICENSE)[^/]*|.*/moordyn\\.dat|moorpy/(.*\\.dat|sample\\.txt)|windio/.*(v[12]|oc[34])\\.yaml|raft/.*\\.(yaml|dat)");
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "float.dat", "a free body that no line holds",
          "vertical.dat", "free rods",
          "lineFail.dat", "free rods",
          "shared_mooring_volturnus.dat", "lines shared between several floaters");

  @TempDir Path folder;

  private static List<Path> models() throws IOException {
    Path root = Shared.path("reference");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .filter(
              file -> MODEL.matcher(root.relativize(file).toString().replace('\\', '/')).matches())
          .sorted()
          .toList();
    }
  }

  @Test
  void everyModelImportsOrNamesWhatIsUnsupported() throws IOException {
    List<Path> models = models();
    assertTrue(models.size() > 40, "found only " + models);
    assertAll(models.stream().<Executable>map(model -> () -> check(model)));
  }

  private void check(Path model) throws InputException {
    String feature = UNSUPPORTED.get(model.getFileName().toString());
    if (feature != null) {
      assertEquals(
          "unsupported feature: " + feature,
          assertThrows(InputException.class, () -> Imported.of(model)).reason());
      return;
    }
    Imported imported = Imported.of(model);
    assertFalse(imported.notes().isEmpty(), model + " has no notes");
    Path saved = folder.resolve(model.getFileName() + ".fowt");
    ProjectFiles.saveAs(imported.project(), saved);
    Imported reopened = new Imported(ProjectFiles.load(saved), List.of());
    assertEquals(
        imported.unit().getMooring().getLines().size(),
        reopened.unit().getMooring().getLines().size());
    assertEquals(
        List.of(),
        reopened.run("model").checks().stream()
            .filter(check -> check.verdict() == Verdict.FAIL)
            .toList(),
        model.toString());
  }
}
