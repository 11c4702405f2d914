package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.model.KeelwindPackage.Literals.ELEMENT__NAME;
import static org.keelwind.model.KeelwindPackage.Literals.LINE_TYPE__DIAMETER;
import static org.keelwind.model.KeelwindPackage.Literals.SEGMENT__LENGTH;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Run;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

class ChecksTest extends WorkbenchCase {
  @Test
  void aProjectWithNoEditorIsCheckedAcrossItsFiles() throws Exception {
    openSynthetic();
    page().closeAllEditors(false);
    Files.writeString(folder.resolve("parts.fowt"), PARTS.replace("\"0.1\"", "\"-0.1\""));
    await(
        "the change to be read",
        () -> ((Double) element("parts.fowt", "chain").eGet(LINE_TYPE__DIAMETER)) < 0);
    settle();
    assertEquals(1, errors("model.range").size());
    doubleClickInProblems(errors("model.range").get(0));
    await("the editor", () -> page().getActiveEditor() != null);
    assertEquals(folder.resolve("parts.fowt"), editor().file());
    assertSame(segment().getType(), selected());
  }

  @Test
  void aFindingInAFileOutsideTheFolderLeadsThereAndClosingKeepsTheFiles() throws Exception {
    Path parts =
        Files.writeString(folder.resolveSibling("parts.fowt"), PARTS.replace("0.1", "-0.1"));
    Path main = Files.writeString(folder.resolve("main.fowt"), MAIN.replace("parts.", "../parts."));
    open(folder);
    doubleClickInProblems(errors("model.range").get(0));
    await("the other file's editor", () -> editor().file().equals(parts));
    enter((EObject) selected(), LINE_TYPE__DIAMETER, "0.12");
    assertEquals(List.of(), errors("model.range"));
    command(IWorkbenchCommandConstants.FILE_SAVE);

    ProjectOpener.close(page(), project);
    assertEquals(List.of(), Projects.all());
    assertEquals(
        0.12,
        ProjectFiles.load(main)
            .getMoorings()
            .get(0)
            .getLines()
            .get(0)
            .getSegments()
            .get(0)
            .getType()
            .getDiameter());
  }

  @Test
  void aCampaignsStoreStaysOutOfTheWorkspaceAndItsEndIsChecked() throws Exception {
    openSynthetic();
    var before = Services.checks().latest(project).orElseThrow();
    Path store = Files.createDirectories(folder.resolve(".keelwind/main"));
    Files.writeString(store.resolve("changed"), "1");
    await("new checks", () -> Services.checks().latest(project).orElse(before) != before);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    assertTrue(Projects.link(project).getFile("main.fowt").exists());
    assertEquals(null, Projects.link(project).findMember(".keelwind"));
  }

  @Test
  void whatIsNotAssessedSaysSo() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "");
    assertTrue(
        Stream.of(project.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
            .anyMatch(
                marker ->
                    marker
                        .getAttribute(IMarker.MESSAGE, "")
                        .equals("Not assessed: The segment has no length.")));
    assertTrue(
        Services.checks().latest(project).orElseThrow().checks().stream()
            .anyMatch(
                check ->
                    check.rule().id().equals("model.required")
                        && check.verdict() == Verdict.NOT_ASSESSED));
  }

  @Test
  void aBrokenPlugInIsAMarkerAndOneLogEntry() throws Exception {
    openSynthetic();
    enter(element("main.fowt", "main"), ELEMENT__NAME, BrittleAnalysis.TRIGGER);
    enter(segment(), SEGMENT__LENGTH, "-1");
    assertEquals(1, errors(Run.FAULT.id()).size());
    assertEquals(1, errors("model.range").size(), "the other analyses still run");
    assertEquals(1, logged.size());
    assertTrue(logged.remove(0).getMessage().contains("brittle"));
  }
}
