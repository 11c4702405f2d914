package org.keelwind.ui.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.keelwind.ui.checks.ProblemsView;
import org.keelwind.ui.editor.OutlineView;
import org.keelwind.ui.editor.PropertiesView;
import org.keelwind.ui.workspace.ExplorerView;

/** Files and Outline on the left; editors with Problems and Properties below them. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.keelwind.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("left", IPageLayout.LEFT, 0.17f, editors).addView(ExplorerView.ID);
    layout.createFolder("outline", IPageLayout.BOTTOM, 0.36f, "left").addView(OutlineView.ID);
    layout.createFolder("bottom", IPageLayout.BOTTOM, 0.68f, editors).addView(ProblemsView.ID);
    layout
        .createFolder("properties", IPageLayout.RIGHT, 0.66f, "bottom")
        .addView(PropertiesView.ID);
  }
}
