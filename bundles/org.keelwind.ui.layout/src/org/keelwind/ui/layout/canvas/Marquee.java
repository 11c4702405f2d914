package org.keelwind.ui.layout.canvas;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;

/**
 * Selects what lies wholly in a dragged rectangle; with Shift or Ctrl, as well as the selection.
 */
final class Marquee extends AbstractTool implements DragTracker {
  private final Board board;

  Marquee(Board board) {
    this.board = board;
  }

  @Override
  protected String getCommandName() {
    return REQ_SELECTION;
  }

  private Box box() {
    return Box.around(
        List.of(ScenePart.spot(board, getStartLocation()), ScenePart.spot(board, getLocation())));
  }

  @Override
  protected boolean handleButtonDown(int button) {
    return button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG_IN_PROGRESS);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      board.feedback(Mark.plate(box().corners(), Ink.SELECTION, 0.1, Ink.SELECTION));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      Box box = box();
      Set<Key> keys = new LinkedHashSet<>();
      if (getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1)) {
        keys.addAll(board.viewer().selectedKeys());
      }
      board.scene().items().stream()
          .filter(item -> !item.key().isHandle() && item.spots().allMatch(box::holds))
          .forEach(item -> keys.add(item.key()));
      board.viewer().selectKeys(Key.independent(keys));
    }
    return true;
  }

  @Override
  public void deactivate() {
    board.feedback(List.of());
    super.deactivate();
  }
}
