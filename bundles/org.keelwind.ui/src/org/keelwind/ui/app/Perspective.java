package org.keelwind.ui.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.keelwind.ui.checks.ProblemsView;
import org.keelwind.ui.workspace.ExplorerView;

/** Projects on the left, editors in the middle, Problems below. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.keelwind.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("bottom", IPageLayout.BOTTOM, 0.72f, editors).addView(ProblemsView.ID);
    layout.createFolder("left", IPageLayout.LEFT, 0.17f, editors).addView(ExplorerView.ID);
    layout.addShowViewShortcut(ExplorerView.ID);
    layout.addShowViewShortcut(ProblemsView.ID);
  }
}
