package org.keelwind.ui.manual;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Theme;
import org.keelwind.ui.manual.Manual.Page;

/** Shows one page, to scroll through by wheel, bar or keys. */
final class Reader {
  private static final int MARGIN = 24;
  private static final int MIN_WIDTH = 240;
  private static final int MAX_WIDTH = 980;
  private static final int STEP = 40;

  private final Canvas canvas;
  private final ResourceManager resources;
  private Page page;
  private Sheet sheet;
  private Theme theme = Theme.current();
  private int width = MIN_WIDTH;
  private String sought = "";
  private String clicked = "";

  /** The follower is given the destination of a clicked link. */
  Reader(Composite parent, Page first, Consumer<String> follower) {
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    resources = JFaceResources.managerFor(canvas);
    page = first;
    sheet = new Sheet(first, resources, width);
    canvas.addListener(SWT.Dispose, event -> sheet.dispose());
    canvas.addListener(SWT.Resize, event -> layOut(false));
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setCursor(
                linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          clicked = sheet.textAt(event.x - MARGIN, event.y + top()).orElse("");
          linkAt(event).filter(link -> event.button == 1).ifPresent(follower);
        });
    var menu = new MenuManager();
    menu.add(new RunAction("manual.copy", this::copy));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  /** Scrolls to a heading, or without one to the sought text. */
  void show(Page next, String anchor, String text) {
    page = next;
    sought = text;
    layOut(true);
    scrollTo(sheet.topOf(anchor, text) - STEP / 4);
  }

  Page page() {
    return page;
  }

  int top() {
    return canvas.getVerticalBar().getSelection();
  }

  void scrollTo(int top) {
    canvas.getVerticalBar().setSelection(Math.max(0, top));
    canvas.redraw();
  }

  void setFocus() {
    canvas.setFocus();
  }

  private void layOut(boolean anew) {
    int room = Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, canvas.getClientArea().width - 2 * MARGIN));
    if (anew || room != width) {
      width = room;
      theme = Theme.current();
      sheet.dispose();
      sheet = new Sheet(page, resources, width);
    }
    int height = Math.max(1, canvas.getClientArea().height);
    canvas.getVerticalBar().setValues(top(), 0, sheet.height(), height, STEP, height);
  }

  private void paint(Event event) {
    if (theme != Theme.current()) {
      layOut(true);
    }
    boolean dark = theme == Theme.DARK;
    event.gc.setBackground(dark ? new Color(47, 47, 47) : new Color(255, 255, 255));
    event.gc.fillRectangle(canvas.getClientArea());
    event.gc.setForeground(dark ? new Color(238, 238, 238) : new Color(31, 35, 40));
    sheet.draw(event.gc, MARGIN, -top(), sought);
  }

  private void press(Event key) {
    int screen = canvas.getClientArea().height - STEP;
    scrollTo(
        switch (key.keyCode) {
          case SWT.ARROW_DOWN -> top() + STEP;
          case SWT.ARROW_UP -> top() - STEP;
          case SWT.PAGE_DOWN, SWT.SPACE -> top() + screen;
          case SWT.PAGE_UP -> top() - screen;
          case SWT.HOME -> 0;
          case SWT.END -> sheet.height();
          default -> top();
        });
  }

  private Optional<String> linkAt(Event mouse) {
    return sheet.linkAt(mouse.x - MARGIN, mouse.y + top());
  }

  private void copy() {
    if (!clicked.isEmpty()) {
      var clipboard = new Clipboard(canvas.getDisplay());
      clipboard.setContents(new Object[] {clicked}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
