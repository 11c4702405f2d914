package org.keelwind.ui.layout.canvas;

import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.widgets.Control;

/**
 * GEF's selection tool, which ends a drag only if the focus stays away. The press that activates
 * the editor takes the focus off the canvas for a moment.
 */
final class SelectTool extends SelectionTool {
  private final Control canvas;

  SelectTool(Control canvas) {
    this.canvas = canvas;
  }

  @Override
  protected boolean handleFocusLost() {
    canvas
        .getDisplay()
        .asyncExec(
            () -> {
              if (!canvas.isDisposed() && !canvas.isFocusControl() && isActive()) {
                super.handleFocusLost();
              }
            });
    return false;
  }
}
