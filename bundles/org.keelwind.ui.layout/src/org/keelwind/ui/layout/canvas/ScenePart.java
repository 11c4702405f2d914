package org.keelwind.ui.layout.canvas;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;

/**
 * The whole sheet. It paints all items in one pass, which a thousand clipped figures could not do
 * in time.
 */
@SuppressWarnings("unchecked") // GEF 3.2 is older than generics
final class ScenePart extends AbstractGraphicalEditPart {
  private final Board board;
  private List<Key> keys = List.of();

  ScenePart(Board board) {
    this.board = board;
    setModel(board);
  }

  /** Keeps the parts of the items that stay, so that a drag outlives the scene it began in. */
  void show(Scene scene) {
    List<Key> wanted = scene.items().stream().map(Item::key).toList();
    if (!wanted.equals(keys)) {
      Set<Key> kept = new HashSet<>(keys);
      kept.retainAll(new HashSet<>(wanted));
      for (Object child : List.copyOf((List<?>) getChildren())) {
        if (!kept.contains(((EditPart) child).getModel())) {
          removeChild((EditPart) child);
        }
      }
      wanted.stream()
          .filter(key -> !kept.contains(key))
          .forEach(key -> addChild(new ItemPart(board, key), -1));
      keys = wanted;
    }
  }

  @Override
  protected void refreshChildren() {
    // show() keeps them in step with the scene
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      public void paint(Graphics graphics) {
        board.paint(graphics);
      }
    };
  }

  @Override
  protected void createEditPolicies() {
    // edits go to the session, whose history the forms share, and not to a command stack
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return board
        .drawing()
        .orbit()
        .<DragTracker>map(turn -> new SlideTool(board, turn))
        .orElseGet(() -> new Marquee(board));
  }

  static Spot spot(Board board, Point pixel) {
    return board.camera().spot(pixel.x, pixel.y);
  }
}
