package org.keelwind.ui.api;

import java.util.List;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Background;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;

/**
 * A view that follows the open designs and their results. Register a subclass at {@code
 * org.eclipse.ui.views}, in a bundle that holds no analysis.
 */
public abstract class DesignView extends ViewPart {
  private @Nullable Composite page;
  private boolean due;

  /** For the workbench to call. */
  protected DesignView() {}

  /** Makes the widgets, once. The parent has a {@link FillLayout}. */
  protected abstract void fill(Composite parent);

  /** Shows the designs: at first, and whenever their results go stale or arrive. */
  protected abstract void show(List<OpenDesign> designs);

  @Override
  public final void createPartControl(Composite parent) {
    var own = new Composite(parent, SWT.NONE);
    page = own;
    Theme.markPage(own);
    own.setLayout(new FillLayout());
    fill(own);
    var undo = new UndoRedoActionGroup(getSite(), Services.session().undoContext(), false);
    undo.fillActionBars(getViewSite().getActionBars());
    Runnable stopListening = Services.checks().listen(project -> request(own));
    Display display = own.getDisplay();
    IResourceChangeListener closings = event -> display.asyncExec(() -> request(own));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(closings, IResourceChangeEvent.POST_CHANGE);
    own.addDisposeListener(
        event -> {
          stopListening.run();
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(closings);
          undo.dispose();
        });
    request(own);
  }

  private void request(Composite own) {
    if (!due && !own.isDisposed()) {
      due = true;
      Background.later(
          own,
          () -> {
            due = false;
            show(CheckedDesign.all());
          });
    }
  }

  @Override
  public void setFocus() {
    if (page != null) {
      page.setFocus();
    }
  }
}
