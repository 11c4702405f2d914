package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keelwind.ui.Background;

/** A grid that scrolls, and wraps its labels to the width that it gets. */
public final class ScrolledGrid {
  private static final int SCROLL_BAR = 16;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final List<Consumer<Boolean>> squeezes = new ArrayList<>();
  private int leastWide;
  private boolean narrow;
  private boolean layoutDue;
  private boolean held;

  public ScrolledGrid(Composite parent, FormToolkit toolkit, GridLayoutFactory layout) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    grid = toolkit.createComposite(scroller);
    layout.applyTo(grid);
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> requestLayout());
  }

  public Control control() {
    return scroller;
  }

  public Composite grid() {
    return grid;
  }

  /** The action hears whether the grid has become too narrow for its full layout. */
  void onSqueeze(Consumer<Boolean> action) {
    squeezes.add(action);
    if (narrow) {
      action.accept(true);
    }
  }

  /** Hides it and puts off its layout, while rows are being added. */
  void hold() {
    held = true;
    grid.setVisible(false);
  }

  void release() {
    held = false;
    grid.setVisible(true);
    requestLayout();
  }

  /** Lays it out once, however often this is called before the next event. */
  public void requestLayout() {
    if (!layoutDue && !held) {
      layoutDue = true;
      Background.later(scroller, this::layOut);
    }
  }

  private void layOut() {
    layoutDue = false;
    if (!scroller.isDisposed()) {
      int least = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
      leastWide = narrow ? leastWide : least;
      int width = scroller.getSize().x;
      if (!squeezes.isEmpty() && width > 0 && narrow != width < leastWide + SCROLL_BAR) {
        narrow = !narrow;
        squeezes.forEach(action -> action.accept(narrow));
        least = grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
      }
      scroller.setMinSize(
          least,
          grid.computeSize(Math.max(least, scroller.getClientArea().width), SWT.DEFAULT, false).y);
      grid.layout(false);
    }
  }
}
