package org.keelwind.ui.layout.canvas;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.keelwind.ui.layout.scene.Key;

/** One item, for GEF's selection and tools. The sheet paints it. */
@SuppressWarnings("unchecked") // GEF 3.2 is older than generics
final class ItemPart extends AbstractGraphicalEditPart {
  private final Board board;

  ItemPart(Board board, Key key) {
    this.board = board;
    setModel(key);
  }

  @Override
  protected IFigure createFigure() {
    return new Figure();
  }

  @Override
  protected void createEditPolicies() {
    // its grip says how it moves
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return board
        .drawing()
        .orbit()
        .<DragTracker>map(turn -> new SlideTool(board, turn))
        .orElseGet(() -> new MoveTracker(board, this));
  }
}
