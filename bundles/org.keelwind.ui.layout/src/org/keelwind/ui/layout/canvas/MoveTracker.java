package org.keelwind.ui.layout.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.layout.scene.Grip;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Snap;
import org.keelwind.ui.layout.scene.Spot;

/** Selects an item, and drags the selection with the whole drawing following. */
final class MoveTracker extends SelectEditPartTracker {
  private final Board board;
  private List<Grip> grips = List.of();
  private List<Spot> others = List.of();
  private Optional<Grip> lead = Optional.empty();
  private Changes changes = new Changes();

  MoveTracker(Board board, EditPart part) {
    super(part);
    this.board = board;
  }

  @Override
  protected boolean handleDragStarted() {
    if (!super.handleDragStarted()) {
      return false;
    }
    grips = board.selectedGrips();
    lead =
        board
            .scene()
            .item((Key) getSourceEditPart().getModel())
            .flatMap(Item::grip)
            .filter(grips::contains)
            .or(() -> grips.stream().findFirst());
    Set<EObject> moving = Board.shifted(grips, new Spot(1, 1)).owners();
    others =
        board.scene().items().stream()
            .filter(
                item ->
                    !item.key().isHandle()
                        && !moving.contains(item.key().element())
                        && item.key().carrier().filter(moving::contains).isEmpty())
            .flatMap(item -> item.grip().stream())
            .map(Grip::at)
            .toList();
    return true;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS) && lead.isPresent()) {
      Spot from = lead.get().at();
      Spot drag =
          ScenePart.spot(board, getLocation()).minus(ScenePart.spot(board, getStartLocation()));
      Snap snap =
          getCurrentInput().isAltKeyDown()
              ? new Snap(from.plus(drag), List.of())
              : board.snap(from.plus(drag), others);
      Spot shift = snap.at().minus(from);
      if (getCurrentInput().isShiftKeyDown()) {
        shift =
            Math.abs(drag.x()) > Math.abs(drag.y())
                ? new Spot(shift.x(), 0)
                : new Spot(0, shift.y());
      }
      changes = Board.shifted(grips, shift);
      board.preview(changes, snap.guides());
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      board.commit(changes);
      return true;
    }
    return super.handleButtonUp(button);
  }

  @Override
  protected void performOpen() {
    board.open(((Key) getSourceEditPart().getModel()).element());
  }

  @Override
  public void deactivate() {
    if (lead.isPresent()) {
      board.preview(new Changes(), List.of());
    }
    super.deactivate();
  }
}
