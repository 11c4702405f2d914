package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.model.KeelwindPackage.Literals.SEGMENT__LENGTH;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Line;
import org.keelwind.model.Project;
import org.keelwind.model.Segment;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.ui.app.Perspective;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.editor.TreeFormEditor;

class ExampleTest extends WorkbenchCase {
  private static final String TENSION = "mooring.tension";

  @Test
  void aShortenedLineFailsUntilItIsUndone() throws Exception {
    List<Path> files;
    try (Stream<Path> example = Files.list(Checkout.path("examples/volturnus"))) {
      files = example.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    open(folder);
    assertEquals(Perspective.ID, page().getPerspective().getId());
    assertEquals(List.of(), errors(TENSION));
    Project main = Services.session().project(editor().file()).orElseThrow();
    Line line = main.getLayout().getUnits().get(0).getMooring().getLines().get(0);
    Segment segment = line.getSegments().get(0);
    double drawn = segment.getLength();

    TreeFormEditor mainEditor = editor();
    open(ProjectFiles.fileOf(line).orElseThrow());
    int edits = 0;
    while (tensionMarker(line).isEmpty()) {
      assertTrue(++edits <= 10, "the line still holds at " + segment.getLength() + " m");
      enter(segment, SEGMENT__LENGTH, String.valueOf(Math.round(drawn * (1 - 0.05 * edits))));
    }
    assertTrue(editor().isDirty());

    page().activate(mainEditor);
    mainEditor.reveal(main);
    doubleClickInProblems(tensionMarker(line).orElseThrow());
    await(
        "the line to be selected", () -> page().getActivePart() == editor() && selected() == line);

    for (; edits > 0; edits--) {
      command(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    assertEquals(drawn, segment.getLength());
    assertEquals(List.of(), errors(TENSION));
    assertFalse(editor().isDirty());
    assertEquals(files.size(), folder.toFile().list().length, "nothing is written into the folder");
  }

  private Optional<IMarker> tensionMarker(Line line) throws CoreException {
    return errors(TENSION).stream()
        .filter(marker -> marker.getAttribute(Markers.FRAGMENT, "").equals(line.getId()))
        .findFirst();
  }
}
