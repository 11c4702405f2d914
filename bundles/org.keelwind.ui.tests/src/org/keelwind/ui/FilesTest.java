package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.model.KeelwindPackage.Literals.ELEMENT__ID;
import static org.keelwind.model.KeelwindPackage.Literals.LINE_TYPE__DIAMETER;
import static org.keelwind.model.KeelwindPackage.Literals.SEGMENT__LENGTH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Mooring;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.session.ModelEdits;

class FilesTest extends WorkbenchCase {
  private Mooring savedMooring() throws InputException {
    return ProjectFiles.load(folder.resolve("main.fowt")).getMoorings().get(0);
  }

  private Segment savedSegment() throws InputException {
    return savedMooring().getLines().get(0).getSegments().get(0);
  }

  @Test
  void savingCommitsWhatIsBeingTypedAndKeepsForeignContent() throws Exception {
    openSynthetic();
    field(segment(), SEGMENT__LENGTH).setText("861.5");
    assertTrue(editor().isDirty());
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor().isDirty());
    assertEquals(861.5, savedSegment().getLength());
    assertTrue(Files.readString(folder.resolve("main.fowt")).contains("microns=\"300\""));
    assertEquals(PARTS, Files.readString(folder.resolve("parts.fowt")));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(editor().isDirty());
  }

  @Test
  void renamingAnIdMendsTheLinksOfAFileWithNoEditor() throws Exception {
    openSynthetic();
    page().closeAllEditors(false);
    open(folder.resolve("parts.fowt"));
    enter(element("parts.fowt", "chain"), ELEMENT__ID, "r3-chain");
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("r3-chain", savedSegment().getType().getId());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("chain", savedSegment().getType().getId());
  }

  @Test
  void deletingClearsLinksInEveryFileAndUndoRestoresThem() throws Exception {
    openSynthetic();
    EObject chain = element("parts.fowt", "chain");
    new ModelEdits(Services.session()).delete(List.of(chain));
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertNull(savedSegment().getType());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertSame(chain, segment().getType());
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals("chain", savedSegment().getType().getId());
  }

  @Test
  void undoBringsTheFileThatItChangesIntoView() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "900");
    open(folder.resolve("parts.fowt"));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(folder.resolve("main.fowt"), editor().file());
    assertSame(segment(), selected());
    assertEquals(850, segment().getLength());
  }

  @Test
  void aDuplicateHasItsOwnIdsAndLinks() throws Exception {
    openSynthetic();
    var edits = new ModelEdits(Services.session());
    edits.move(edits.duplicate(element("main.fowt", "spread")), -1);
    command(IWorkbenchCommandConstants.FILE_SAVE);
    Mooring copy = savedMooring();
    assertEquals("spread-2", copy.getId());
    assertSame(copy.getPoints().get(0), copy.getLines().get(0).getFrom());
    assertEquals("chain", savedSegment().getType().getId());
  }

  @Test
  void closingTheLastEditorUnsavedDropsTheEdits() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "-1");
    page().closeAllEditors(false);
    settle();
    assertEquals(850, segment().getLength());
    assertEquals(List.of(), errors("model.range"));
  }

  @Test
  void anUnreadableFileIsReportedAndOpensOnceMended() throws Exception {
    Path main = Files.writeString(folder.resolve("main.fowt"), MAIN.replace("850", "long"));
    Files.writeString(folder.resolve("parts.fowt"), PARTS);
    open(folder);
    assertEquals(main, editor().file());
    assertEquals(9, errors().get(0).getAttribute(IMarker.LINE_NUMBER, 0));
    assertTrue(
        widgets(page().getWorkbenchWindow().getShell(), Text.class)
            .anyMatch(
                text ->
                    text.isVisible() && text.getText().contains("main.fowt:9: length is 'long'")));
    editor().doSave(new NullProgressMonitor());
    assertEquals(MAIN.replace("850", "long"), Files.readString(main));

    Files.writeString(main, MAIN);
    await("the mended file", () -> Services.session().project(main).isPresent());
    settle();
    assertEquals("850", field(segment(), SEGMENT__LENGTH).getText());
    assertEquals(List.of(), errors());
  }

  @Test
  void unsavedEditsOutliveALinkedFileThatBreaksAndIsMended() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "900");
    Path parts = Files.writeString(folder.resolve("parts.fowt"), "<cut");
    await("the fault", () -> Services.session().unreadable().containsKey(parts));
    settle();
    assertEquals(2, errors().size(), "the fault, and the file that it leaves unchecked");
    Files.writeString(parts, PARTS.replace("0.1", "0.15"));
    await("the mended file", () -> Services.session().project(parts).isPresent());
    assertEquals(900, segment().getLength());
    assertEquals(0.15, segment().getType().eGet(LINE_TYPE__DIAMETER));
  }

  @Test
  void aChangeOnDiskAsksBeforeItDropsEdits() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "900");
    changeOnDisk("<cut", "conflict.keep");
    assertEquals(900, segment().getLength());
    assertThrows(InputException.class, () -> Services.session().save(folder));
    assertEquals("<cut", Files.readString(folder.resolve("main.fowt")));
    changeOnDisk(MAIN.replace("850", "870"), "conflict.reload");
    assertEquals(870, segment().getLength());
    assertFalse(editor().isDirty());
  }

  private void changeOnDisk(String content, String answer) throws IOException {
    Display display = Display.getCurrent();
    boolean[] answered = {false};
    display.timerExec(
        0,
        new Runnable() {
          @Override
          public void run() {
            Optional<Button> button =
                Stream.of(display.getShells())
                    .flatMap(shell -> widgets(shell, Button.class))
                    .filter(
                        candidate ->
                            candidate.isVisible()
                                && candidate.getText().equals(Messages.get(answer)))
                    .findFirst();
            answered[0] = button.isPresent();
            button.ifPresentOrElse(
                found -> found.notifyListeners(SWT.Selection, new Event()),
                () -> display.timerExec(50, this));
          }
        });
    Files.writeString(folder.resolve("main.fowt"), content);
    await("the question", () -> answered[0]);
  }
}
