package org.keelwind.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.keelwind.model.Project;

/** Makes an editor select what is selected elsewhere: at once, or when it next comes into view. */
final class SelectionFollower implements Runnable, ISelectionListener, IPartListener2 {
  private final SessionEditor editor;
  private final IWorkbenchPage page;
  private Optional<EObject> due = Optional.empty();

  SelectionFollower(SessionEditor editor) {
    this.editor = editor;
    page = editor.getSite().getPage();
    page.addSelectionListener(this);
    page.addPartListener(this);
  }

  @Override
  public void selectionChanged(IWorkbenchPart source, ISelection selection) {
    List<EObject> selected = Selections.elements(selection);
    if (source == editor) {
      due = Optional.empty();
    } else if (selected.size() == 1
        && !(selected.get(0) instanceof Project)
        && editor.canShow(selected.get(0))) {
      due = Optional.of(selected.get(0));
      if (page.isPartVisible(editor)) {
        catchUp();
      }
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      catchUp();
    }
  }

  private void catchUp() {
    Optional<EObject> wanted =
        due.filter(editor::canShow).filter(element -> !Selections.of(editor).contains(element));
    due = Optional.empty();
    wanted.ifPresent(editor::reveal);
  }

  /** Ends the following. */
  @Override
  public void run() {
    page.removeSelectionListener(this);
    page.removePartListener(this);
  }
}
