package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Airfoil;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Segment;
import org.keelwind.model.Series;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.editor.OutlineView;
import org.keelwind.ui.editor.PropertiesView;
import org.keelwind.ui.editor.Selections;
import org.keelwind.ui.form.ElementForm;
import org.keelwind.ui.form.Grid;
import org.keelwind.ui.form.PartGrid;
import org.keelwind.ui.form.SeriesGrid;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.start.Starter;
import org.keelwind.ui.workspace.Journal;

class WorkspaceTest extends WorkbenchCase {
  @Test
  void unsavedEditsComeBackFromTheJournalWithTheirLinks() throws Exception {
    openSynthetic();
    enter(segment(), Literals.SEGMENT__LENGTH, "0.9 km");
    new ModelEdits(Services.session())
        .set(element("parts.fowt", "chain"), Literals.ELEMENT__ID, "renamed");
    Path file = Services.recovery().file();
    await(
        "the journal of both files",
        () ->
            Files.exists(file)
                && assertDoesNotThrow(() -> Journal.read(file)).contents().size() == 2);
    Journal journal = Journal.read(file);
    page().closeAllEditors(false);
    assertEquals(850, segment().getLength());
    await("the journal to go with the edits", () -> !Files.exists(file));
    Services.session().restore(journal.contents());
    OpenEditors.show(segment());
    assertEquals(900, segment().getLength());
    assertSame(element("parts.fowt", "renamed"), segment().getType());
    assertEquals(MAIN, Files.readString(folder.resolve("main.fowt")));
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertTrue(Files.readString(folder.resolve("main.fowt")).contains("parts.fowt#renamed"));
  }

  @Test
  void aChangedDataFileIsCheckedAgain() throws Exception {
    open(Starter.SEMI_SUBMERSIBLE.copyTo(folder));
    Files.writeString(folder.resolve("synthetic-hindcast.csv.gz"), "time,hs\n2020-01-01 00:00,1\n");
    await(
        "the drift of the site's values",
        () ->
            Services.checks().latest(project).stream()
                .flatMap(all -> all.checks().stream())
                .anyMatch(
                    check -> check.rule().id().equals("site.drift") && Markers.isProblem(check)));
  }

  @Test
  void editorOutlineAndPropertiesShareTheSelection() throws Exception {
    openSynthetic();
    var properties =
        (PropertiesView) page().showView(PropertiesView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    var outline = (OutlineView) page().showView(OutlineView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    editor().reveal(segment());
    await(
        "both to follow",
        () ->
            properties.form().flatMap(ElementForm::element).equals(Optional.of(segment()))
                && Selections.of(outline).equals(List.of(segment())));
    page().activate(outline);
    EObject anchor = element("main.fowt", "anchor");
    outline.viewer().setSelection(new StructuredSelection(anchor), true);
    await("the editor to follow", () -> editor().form().element().equals(Optional.of(anchor)));
  }

  @Test
  void aPastedBlockIsOneStepAndABadCellChangesNothing() throws Exception {
    openSynthetic();
    Session session = Services.session();
    var line = (Line) element("main.fowt", "line");
    Supplier<Grid> grid =
        () ->
            new PartGrid(
                line,
                Literals.LINE__SEGMENTS,
                Literals.SEGMENT,
                session,
                () -> List.of(session.project(folder.resolve("parts.fowt")).orElseThrow()));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class, () -> grid.get().paste(session, 0, 1, "10\n20 t\n"))
            .getMessage()
            .contains("row 2"));
    assertEquals(List.of(850.0), line.getSegments().stream().map(Segment::getLength).toList());
    grid.get().paste(session, 0, 0, "chain (parts.fowt)\t100\r\nrope (parts.fowt)\t1 km\r\n");
    assertEquals(
        List.of(100.0, 1000.0), line.getSegments().stream().map(Segment::getLength).toList());
    assertSame(element("parts.fowt", "rope"), line.getSegments().get(1).getType());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(850.0), line.getSegments().stream().map(Segment::getLength).toList());
  }

  @Test
  void aPolarIsATableOfItsSeriesInDegrees() throws Exception {
    openSynthetic();
    var edits = new ModelEdits(Services.session());
    var foil =
        (Airfoil)
            edits.add(
                edits.add(
                    element("main.fowt", "main"), Literals.PROJECT__TURBINES, Literals.TURBINE),
                Literals.TURBINE__AIRFOILS,
                Literals.AIRFOIL);
    var grid =
        new SeriesGrid(
            foil, List.of(Literals.AIRFOIL__ANGLES, Literals.AIRFOIL__LIFT), Services.session());
    grid.paste(Services.session(), 0, 0, "-90\t0.1\n0\t0.2\n90\t0.3\n");
    grid.delete(List.of(1));
    assertArrayEquals(new double[] {-Math.PI / 2, Math.PI / 2}, foil.getAngles().toArray(), 1e-12);
    assertEquals(Series.of(0.1, 0.3), foil.getLift());
  }
}
