package org.keelwind.ui.layout.canvas;

import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;

/**
 * GEF's selection tool, which also takes a hover and a release as steps of a drag. On a busy
 * machine GTK may drop the moves that follow a press, and the drag would never start.
 */
final class SelectTool extends SelectionTool {
  @Override
  public void mouseHover(MouseEvent event, EditPartViewer viewer) {
    catchUp(event, viewer);
    super.mouseHover(event, viewer);
  }

  @Override
  public void mouseUp(MouseEvent event, EditPartViewer viewer) {
    catchUp(event, viewer);
    super.mouseUp(event, viewer);
  }

  private void catchUp(MouseEvent event, EditPartViewer viewer) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      mouseDrag(event, viewer);
    }
  }
}
