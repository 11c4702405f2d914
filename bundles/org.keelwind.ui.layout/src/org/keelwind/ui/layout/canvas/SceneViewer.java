package org.keelwind.ui.layout.canvas;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.viewers.StructuredSelection;
import org.keelwind.physics.contours.Conditional;
import org.keelwind.ui.layout.scene.Key;

/** A GEF viewer that finds items by their geometry in metres, since figures have whole pixels. */
final class SceneViewer extends GraphicalViewerImpl {
  private final Board board;

  SceneViewer(Board board) {
    this.board = board;
  }

  @Override
  @SuppressWarnings("rawtypes") // GEF's signature
  public EditPart findObjectAtExcluding(Point pixel, Collection excluded, Conditional condition) {
    return board.hits(ScenePart.spot(board, pixel)).stream()
        .findFirst()
        .map(this::part)
        .orElse(getContents());
  }

  @Override
  public void reveal(EditPart part) {
    // the sheet has no scroll bars: the board pans instead
  }

  EditPart part(Key key) {
    return (EditPart) Objects.requireNonNull(getEditPartRegistry().get(key));
  }

  List<Key> selectedKeys() {
    List<?> parts = getSelectedEditParts();
    return parts.stream()
        .map(part -> ((EditPart) part).getModel())
        .filter(Key.class::isInstance)
        .map(Key.class::cast)
        .toList();
  }

  void selectKeys(Collection<Key> keys) {
    setSelection(new StructuredSelection(keys.stream().map(this::part).toList()));
  }
}
