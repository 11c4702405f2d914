package org.keelwind.ui.layout.canvas;

import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.keelwind.ui.layout.scene.Spot;

/** Passes on each step of a drag, in pixels, to pan or turn the view. A click still selects. */
final class SlideTool extends AbstractTool implements DragTracker {
  private final Board board;
  private final Consumer<Spot> slide;
  private Point last = new Point();

  SlideTool(Board board, Consumer<Spot> slide) {
    this.board = board;
    this.slide = slide;
    setUnloadWhenFinished(false);
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
  }

  @Override
  protected String getCommandName() {
    return REQ_MOVE;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    last = getLocation();
    return button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG);
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG | STATE_DRAG_IN_PROGRESS)) {
      setState(STATE_DRAG_IN_PROGRESS);
      Point now = getLocation();
      slide.accept(new Spot(now.x - last.x, now.y - last.y));
      last = now;
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (isInState(STATE_DRAG)) {
      board
          .viewer()
          .selectKeys(board.hits(ScenePart.spot(board, getLocation())).stream().limit(1).toList());
    }
    setState(STATE_INITIAL);
    return true;
  }
}
