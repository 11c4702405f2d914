package org.keelwind.ui.layout.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;
import org.keelwind.ui.layout.scene.Grip;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Snap;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Creation.Click;
import org.keelwind.ui.layout.sheet.Creation.Gesture;
import org.keelwind.ui.layout.sheet.Words;

/** Gathers the clicks of a palette tool, and then makes its elements as one undo step. */
final class PlaceTool extends AbstractTool {
  private static final int LEAST_CORNERS = 3;
  private static final int SAME_CLICK_PIXELS = 6;
  private final Board board;
  private final Creation creation;
  private final List<Click> clicks = new ArrayList<>();

  PlaceTool(Board board, Creation creation) {
    this.board = board;
    this.creation = creation;
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
  }

  @Override
  protected String getCommandName() {
    return REQ_CREATE;
  }

  private Snap snap() {
    return board.snap(
        ScenePart.spot(board, getLocation()),
        Stream.concat(
                clicks.stream().map(Click::at),
                board.scene().items().stream()
                    .filter(item -> !item.key().isHandle())
                    .flatMap(item -> item.grip().stream())
                    .map(Grip::at))
            .toList());
  }

  @Override
  protected boolean handleMove() {
    Snap snap = snap();
    List<Mark> marks = new ArrayList<>(snap.guides());
    marks.add(
        new Mark.Trace(
            Stream.concat(clicks.stream().map(Click::at), Stream.of(snap.at())).toList(),
            Ink.SELECTION,
            Mark.Pen.BOLD));
    marks.add(new Mark.Symbol(snap.at(), Mark.Sign.RING, Ink.SELECTION));
    marks.add(
        new Mark.Caption(
            snap.at(),
            Words.metres(snap.at().x()) + ", " + Words.metres(snap.at().y()),
            Ink.SELECTION));
    board.feedback(marks);
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button != 1) {
      return false;
    }
    Spot at = snap().at();
    boolean repeated =
        clicks.stream()
            .anyMatch(
                click -> click.at().distance(at) * board.camera().scale() < SAME_CLICK_PIXELS);
    if (!repeated) {
      clicks.add(new Click(at, board.hits(ScenePart.spot(board, getLocation()))));
    }
    boolean complete =
        switch (creation.gesture()) {
          case POINT -> true;
          case SPAN -> clicks.size() == 2;
          case POLYGON -> repeated && clicks.size() >= LEAST_CORNERS;
        };
    if (complete) {
      board.create(creation, List.copyOf(clicks));
    }
    return true;
  }

  @Override
  protected boolean handleKeyDown(KeyEvent key) {
    if (key.character == SWT.CR
        && creation.gesture() == Gesture.POLYGON
        && clicks.size() >= LEAST_CORNERS) {
      board.create(creation, List.copyOf(clicks));
      return true;
    }
    return super.handleKeyDown(key);
  }

  @Override
  public void deactivate() {
    board.feedback(List.of());
    super.deactivate();
  }
}
