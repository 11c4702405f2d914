package org.keelwind.ui.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Anchor;
import org.keelwind.model.Line;
import org.keelwind.model.Member;
import org.keelwind.model.Mooring;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Clipboard;
import org.keelwind.ui.layout.sheet.Words;

class DrawingsTest extends DrawingCase {
  @Test
  void aSharedAnchorMovesOnEveryUnitAndComesBackInOneUndo() throws Exception {
    var anchor = (Anchor) element("mooring.fowt", "anchor-2");
    double before = anchor.getX();
    Spot from = items(anchor).get(0).at();
    board.look(new Camera(from, 1, 0, 0));
    Spot to = from.plus(new Spot(40, 0));
    hold(from, to);
    assertEquals(before, anchor.getX());
    assertEquals(1800 + to.x(), items(anchor).get(1).at().x(), 5);
    assertTrue(board.scene().hints().toString().contains("all 4 units"));
    mouse(SWT.MouseUp, to, SWT.BUTTON1);
    assertEquals(before + 40, anchor.getX(), 5);
    undo();
    await(() -> true);
    assertEquals(before, anchor.getX());
    assertSame(editor, page().getActiveEditor());
  }

  @Test
  void aDragWhoseMovesWereDroppedStillArrives() {
    Spot from = items(unit()).get(0).at();
    board.look(new Camera(from, 1, 0, 0));
    Spot to = from.plus(new Spot(100, 0));
    mouse(SWT.MouseMove, from, 0);
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseHover, to, SWT.BUTTON1);
    assertEquals(to.x(), items(unit()).get(0).at().x(), 5);
    mouse(SWT.MouseUp, to.plus(new Spot(50, 0)), SWT.BUTTON1);
    assertEquals(to.x() + 50, unit().getX(), 5);
  }

  @Test
  void deletingAllUnitsLeavesTheirSharedMooring() {
    Mooring mooring = unit().getMooring();
    board.selectAll();
    Clipboard.delete(board.selectedWholes());
    assertEquals(List.of(), editor.units());
    assertEquals(6, mooring.getPoints().size());
  }

  @Test
  void aPastedUnitHasItsOwnIdAndPlace() {
    Clipboard.SHARED.copy(List.of(unit()));
    var copy = (Unit) Clipboard.SHARED.paste(new Vec3(100, 0, 0)).get(0);
    assertEquals(100, copy.getX());
    assertSame(unit().getFloater(), copy.getFloater());
    assertEquals(5, editor.units().stream().map(Unit::getId).distinct().count());
  }

  @Test
  void aColumnComesInTheFloatersPattern() {
    editor.reveal(unit());
    editor.showDrawing("plan");
    List<Member> members = unit().getFloater().getMembers();
    int before = members.size();
    place("column", new Spot(30, 0));
    assertEquals(before + 3, members.size());
    assertEquals(members.subList(before, before + 3), board.drawing().family(members.get(before)));
    double radius = members.get(before).getStartX();
    assertEquals(-radius / 2, members.get(before + 1).getStartX(), 0.5);
    assertEquals(radius * Math.sqrt(3) / 2, members.get(before + 1).getStartY(), 0.5);
  }

  @Test
  void theProfileFollowsAnAnchorThatIsStillHeld() {
    editor.showDrawing("profile");
    Line line = unit().getMooring().getLines().get(0);
    await(() -> !items(line).isEmpty());
    Spot from = items(element("mooring.fowt", "anchor-1")).get(0).at();
    hold(from, from.minus(new Spot(60, 0)));
    await(() -> Box.around(items(line).get(0).spots().toList()).right() < from.x() - 40);
    assertFalse(editor.isDirty());
    mouse(SWT.MouseUp, from.minus(new Spot(60, 0)), SWT.BUTTON1);
    assertTrue(editor.isDirty());
  }

  @Test
  void theProfileShowsTheUtilisationOfTheChecksAndNeverAStaleOne() {
    editor.showDrawing("profile");
    Line line = unit().getMooring().getLines().get(0);
    await(() -> !items(line).isEmpty() && editor.checks().isPresent());
    double largest =
        editor.checks().orElseThrow().stream()
            .filter(
                check ->
                    check.location().element().equals("line-1")
                        && check.rule().id().contains(".tension"))
            .flatMapToDouble(check -> check.utilisation().stream())
            .max()
            .orElseThrow();
    assertTrue(board.scene().notes().toString().contains(Words.get("use.figure", largest)));
    assertFalse(List.of(Ink.FAINT, Ink.FAIL).contains(ink(line)));

    Spot from = items(element("mooring.fowt", "anchor-1")).get(0).at();
    Spot to = from.plus(new Spot(60, 0));
    hold(from, to);
    assertEquals(Ink.FAINT, ink(line));
    await(() -> !ink(line).equals(Ink.FAINT));
    assertEquals(Ink.FAIL, ink(line));
    assertFalse(editor.isDirty());
    mouse(SWT.MouseUp, to, SWT.BUTTON1);
    assertEquals(Ink.FAINT, ink(line));
    await(() -> editor.checks().isPresent());
    assertEquals(Ink.FAIL, ink(line));
  }

  @Test
  void aLineThatIsNotAssessedHasNoColour() {
    editor.showDrawing("profile");
    Line line = unit().getMooring().getLines().get(0);
    Services.session()
        .edit("clear", unit(), () -> editor.units().forEach(one -> one.setTurbine(null)));
    await(() -> !items(line).isEmpty() && editor.checks().isPresent());
    assertEquals(Ink.FAINT, ink(line));
    assertTrue(board.scene().notes().toString().contains("Not assessed"));
  }

  private Ink ink(Line line) {
    return ((Mark.Trace) items(line).get(0).marks().get(0)).ink();
  }

  @Test
  void aLineBetweenAnchorsIsRefusedAndTheToolStaysInHand() {
    place("line", items(element("mooring.fowt", "anchor-1")).get(0).at());
    Spot other = items(element("mooring.fowt", "anchor-2")).get(0).at();
    drag(other, other);
    assertEquals(3, unit().getMooring().getLines().size());
    assertEquals("line", board.tool());
    assertFalse(editor.isDirty());
  }

  @Test
  void eachLineOfTheProfileKeepsItsOwnZoom() {
    editor.showDrawing("profile");
    board.look(new Camera(Spot.ZERO, 50, 0, 0));
    editor.reveal(unit().getCable());
    assertTrue(board.camera().scale() < 10);
    editor.reveal(unit().getMooring().getLines().get(0));
    assertEquals(50, board.camera().scale());
  }

  @Test
  void everyOverlayIsDrawn() {
    board.drawing().toggles().forEach(toggle -> toggle.setChecked(true));
    editor.reveal(unit().getMooring().getLines().get(0));
    await(() -> !board.scene().notes().contains(Words.get("note.working")));
    assertEquals(
        6, board.scene().legend().size(), board.scene().legend() + " " + board.scene().notes());
    assertEquals(2 * board.camera().width(), board.image(2).width);
  }

  @Test
  void anIncompleteModelSaysWhatIsMissing() {
    Unit second = editor.units().get(1);
    Services.session()
        .edit(
            "clear",
            unit(),
            () -> {
              unit().setFloater(null);
              second.setX(null);
            });
    assertEquals(List.of(), items(second));
    assertEquals(1, items(unit()).size());
    assertEquals(2, board.scene().notes().size());
    editor.showDrawing("solid");
    await(() -> !board.scene().notes().contains(Words.get("note.working")));
    assertTrue(board.scene().notes().toString().contains("floater"));
  }
}
