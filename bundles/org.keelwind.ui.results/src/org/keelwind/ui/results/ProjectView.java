package org.keelwind.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.workspace.Projects;

/**
 * A view of the project being edited. It is updated in an event of its own and only while it is
 * visible, so that it never delays an editor.
 */
public abstract class ProjectView extends ViewPart implements IPartListener2 {
  private static final int DELAY_MILLIS = 15;
  private final Picks picks = new Picks();
  private Optional<IProject> project = Optional.empty();
  private @Nullable Composite page;
  private boolean due;

  protected abstract void fill(Composite parent);

  /** Brings the widgets in step with {@link #project}. */
  protected abstract void update();

  @Override
  public final void createPartControl(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    Theme.markPage(page);
    GridLayoutFactory.fillDefaults().margins(4, 3).spacing(0, 3).applyTo(page);
    getSite().setSelectionProvider(picks);
    fill(page);
    IWorkbenchPage parts = getSite().getPage();
    parts.addPartListener(this);
    onDispose(() -> parts.removePartListener(this));
    var undo = new UndoRedoActionGroup(getSite(), Services.session().undoContext(), false);
    undo.fillActionBars(getViewSite().getActionBars());
    onDispose(undo::dispose);
    onDispose(Services.checks().listen(changed -> request()));
    IResourceChangeListener projects = event -> parent.getDisplay().asyncExec(this::request);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(projects, IResourceChangeEvent.POST_CHANGE);
    onDispose(() -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(projects));
    request();
  }

  protected final Composite page() {
    return Objects.requireNonNull(page);
  }

  protected final Picks picks() {
    return picks;
  }

  protected final void onDispose(Runnable cleanUp) {
    page().addDisposeListener(event -> cleanUp.run());
  }

  /** That of the editor in front; without one the last shown, or else the first. */
  protected final Optional<IProject> project() {
    List<IProject> all = Projects.all();
    Optional<IProject> before = project.filter(all::contains);
    project =
        editor()
            .map(SessionEditor::workspaceProject)
            .filter(all::contains)
            .or(() -> before)
            .or(() -> all.stream().findFirst());
    return project;
  }

  protected final Optional<SessionEditor> editor() {
    return getSite().getPage().getActiveEditor() instanceof SessionEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  /** Asks for an {@link #update} soon. */
  protected final void request() {
    if (!due && !page().isDisposed()) {
      due = true;
      page().getDisplay().timerExec(DELAY_MILLIS, this::updateIfVisible);
    }
  }

  private void updateIfVisible() {
    due = false;
    if (!page().isDisposed() && getSite().getPage().isPartVisible(this)) {
      update();
    }
  }

  @Override
  public final void partVisible(IWorkbenchPartReference part) {
    request();
  }

  @Override
  public final void partActivated(IWorkbenchPartReference part) {
    request();
  }

  @Override
  public final void partClosed(IWorkbenchPartReference part) {
    request();
  }

  @Override
  public void setFocus() {
    page().setFocus();
  }
}
