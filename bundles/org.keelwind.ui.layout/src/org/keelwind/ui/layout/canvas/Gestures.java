package org.keelwind.ui.layout.canvas;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.keelwind.model.Elements;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Grip;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Spot;

/** The wheel, the middle button, the keys and the tooltips, which work with every tool. */
final class Gestures {
  /** The key of the data by which a test with a real mouse finds what is drawn. */
  private static final String TIPS = "org.keelwind.tips";

  private static final double WHEEL_ZOOM = 1.2;
  private static final int KEY_PAN = 40;
  private static final int SHIFT_STEPS = 10;
  private static final int MOST_TIP_CHECKS = 3;
  private final Board board;
  private Spot last = Spot.ZERO;

  Gestures(Board board) {
    this.board = board;
  }

  void listen(Canvas canvas) {
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) == 0) {
            board.look(
                board
                    .camera()
                    .zoomed(Math.pow(WHEEL_ZOOM, Math.signum(event.count)), event.x, event.y));
          }
        });
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          last = new Spot(event.x, event.y);
          canvas.setFocus();
        });
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON2) != 0) {
            board.look(board.camera().panned(event.x - last.x(), event.y - last.y()));
          }
          last = new Spot(event.x, event.y);
          String tip =
              (event.stateMask & SWT.BUTTON_MASK) == 0
                  ? tip(board.camera().spot(event.x, event.y))
                  : "";
          if (!tip.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
          }
        });
    canvas.addListener(SWT.MenuDetect, event -> canvas.setToolTipText(""));
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.setData(TIPS, (Supplier<List<Map.Entry<String, Point>>>) this::tips);
  }

  private void press(Event key) {
    switch (key.keyCode) {
      case SWT.ARROW_LEFT -> step(new Spot(-1, 0), key);
      case SWT.ARROW_RIGHT -> step(new Spot(1, 0), key);
      case SWT.ARROW_UP -> step(new Spot(0, 1), key);
      case SWT.ARROW_DOWN -> step(new Spot(0, -1), key);
      case SWT.HOME -> board.fit();
      case SWT.END -> board.fitSelection();
      case SWT.ESC -> escape(key);
      case '+', '=', SWT.KEYPAD_ADD -> board.zoom(WHEEL_ZOOM);
      case '-', SWT.KEYPAD_SUBTRACT -> board.zoom(1 / WHEEL_ZOOM);
      default -> {}
    }
  }

  /** Puts the tool away, or else clears the selection. During a drag it is the tracker's key. */
  private void escape(Event key) {
    if (!board.tool().equals("select")) {
      board.useSelect();
    } else if ((key.stateMask & SWT.BUTTON_MASK) == 0) {
      board.select(List.of());
    }
  }

  /** Moves the selection, or the view if nothing in it can be moved. */
  private void step(Spot way, Event key) {
    List<Grip> grips = board.selectedGrips();
    if ((key.stateMask & SWT.BUTTON_MASK) != 0) {
      return;
    }
    if (!grips.isEmpty()) {
      int steps = (key.stateMask & SWT.SHIFT) == 0 ? 1 : SHIFT_STEPS;
      board.commit(Board.shifted(grips, way.times(steps * board.camera().snapStep())));
    } else {
      board
          .drawing()
          .orbit()
          .ifPresentOrElse(
              turn -> turn.accept(new Spot(way.x(), -way.y()).times(KEY_PAN)),
              () -> board.look(board.camera().panned(-way.x() * KEY_PAN, way.y() * KEY_PAN)));
    }
  }

  private String tip(Spot spot) {
    return Messages.literal(
        board.hits(spot).stream()
            .findFirst()
            .flatMap(board.scene()::item)
            .map(this::tip)
            .orElse(""));
  }

  private String tip(Item item) {
    EObject element = item.key().element();
    Stream<String> checks =
        board.findings().on(element).stream()
            .limit(MOST_TIP_CHECKS)
            .map(check -> Markers.word(check.verdict()) + ": " + check.message());
    return Stream.concat(
            Stream.of(
                Messages.title(element.eClass()) + " " + Elements.label(element), item.tip().get()),
            checks)
        .flatMap(String::lines)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The tooltip and pixel of each item in view. */
  private List<Map.Entry<String, Point>> tips() {
    Camera camera = board.camera();
    return board.scene().items().stream()
        .filter(item -> !item.key().isHandle() && camera.view(0).holds(item.at()))
        .map(
            item ->
                Map.entry(
                    tip(item),
                    new Point(
                        (int) Math.round(camera.column(item.at())),
                        (int) Math.round(camera.row(item.at())))))
        .toList();
  }
}
