package org.keelwind.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.keelwind.ui.Services;

/** Tells the workbench which elements the rows picked in a view stand for. */
public final class Picks implements ISelectionProvider {
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private ISelection selection = StructuredSelection.EMPTY;

  /** An element that has left the model since counts as none. */
  public void pick(Optional<EObject> element) {
    setSelection(
        new StructuredSelection(element.filter(Services.session()::holds).stream().toList()));
  }

  @Override
  public void setSelection(ISelection next) {
    selection = next;
    var event = new SelectionChangedEvent(this, next);
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
