package org.keelwind.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.SessionEvent;

/**
 * Keeps a view in step with the selection, the model and the checks. The view is told in an event
 * of its own and only while it is visible, so that it never delays an editor.
 */
final class Following implements ISelectionListener, IPartListener2 {
  /** Lets a double click or a run of key presses end first. */
  private static final int DELAY_MILLIS = 200;

  private final IViewPart view;
  private final Control control;
  private final Consumer<List<EObject>> update;
  private List<EObject> selected = List.of();
  private boolean due;

  private Following(IViewPart view, Control control, Consumer<List<EObject>> update) {
    this.view = view;
    this.control = control;
    this.update = update;
  }

  /** Also gives the view the session's undo and redo. */
  static void start(IViewPart view, Control control, Consumer<List<EObject>> update) {
    var following = new Following(view, control, update);
    IWorkbenchPage page = view.getSite().getPage();
    page.addSelectionListener(following);
    page.addPartListener(following);
    var undo = new UndoRedoActionGroup(view.getSite(), Services.session().undoContext(), false);
    undo.fillActionBars(view.getViewSite().getActionBars());
    List<Runnable> ends =
        List.of(
            Services.session()
                .listen(
                    event -> {
                      if (event.kind() != SessionEvent.Kind.TYPED) {
                        following.request();
                      }
                    }),
            Services.checks().listen(project -> following.request()),
            () -> page.removeSelectionListener(following),
            () -> page.removePartListener(following),
            undo::dispose);
    control.addDisposeListener(event -> ends.forEach(Runnable::run));
    Optional.ofNullable(page.getActiveEditor())
        .ifPresent(editor -> following.selected = Selections.of(editor));
    following.request();
  }

  private void request() {
    if (!due) {
      due = true;
      control.getDisplay().timerExec(DELAY_MILLIS, this::tell);
    }
  }

  private void tell() {
    due = false;
    if (!control.isDisposed() && view.getSite().getPage().isPartVisible(view)) {
      update.accept(selected.stream().filter(Services.session()::holds).toList());
    }
  }

  /** A view that selects something else, such as a file, leaves the element as it is. */
  @Override
  public void selectionChanged(IWorkbenchPart source, ISelection selection) {
    List<EObject> elements = Selections.elements(selection);
    if (source instanceof IEditorPart || !elements.isEmpty()) {
      selected = elements;
      request();
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    request();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart editor) {
      selected = Selections.of(editor);
    }
    request();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (view.getSite().getPage().getEditorReferences().length == 0) {
      selected = List.of();
    }
    request();
  }
}
