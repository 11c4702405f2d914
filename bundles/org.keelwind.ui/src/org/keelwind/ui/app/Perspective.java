package org.keelwind.ui.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.keelwind.ui.checks.ProblemsView;
import org.keelwind.ui.editor.OutlineView;
import org.keelwind.ui.editor.PropertiesView;
import org.keelwind.ui.workspace.ExplorerView;

/** Files, editors and results side by side, with Compliance, Problems and Properties below. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.keelwind.ui.perspective";
  private static final String COMPLIANCE = "org.keelwind.ui.results.compliance";
  private static final String RESULTS = "org.keelwind.ui.results.analysis";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.66f, editors);
    bottom.addView(COMPLIANCE);
    bottom.addView(ProblemsView.ID);
    layout
        .createFolder("properties", IPageLayout.RIGHT, 0.73f, "bottom")
        .addView(PropertiesView.ID);
    layout.createFolder("left", IPageLayout.LEFT, 0.17f, editors).addView(ExplorerView.ID);
    layout.createFolder("outline", IPageLayout.BOTTOM, 0.42f, "left").addView(OutlineView.ID);
    IPlaceholderFolderLayout results =
        layout.createPlaceholderFolder("results", IPageLayout.RIGHT, 0.52f, editors);
    results.addPlaceholder(RESULTS);
    results.addPlaceholder(RESULTS + ":*");
  }
}
