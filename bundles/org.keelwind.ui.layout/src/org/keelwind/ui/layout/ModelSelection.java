package org.keelwind.ui.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.jspecify.annotations.Nullable;

/** The selection as the model's own objects, which is how all editors and views share it. */
final class ModelSelection implements ISelectionProvider {
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private final Consumer<List<EObject>> select;
  private Set<EObject> elements = Set.of();
  private IStructuredSelection published = StructuredSelection.EMPTY;

  ModelSelection(Consumer<List<EObject>> select) {
    this.select = select;
  }

  static List<EObject> elementsOf(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection some
        ? Stream.of(some.toArray())
            .filter(EObject.class::isInstance)
            .map(EObject.class::cast)
            .toList()
        : List.of();
  }

  Set<EObject> elements() {
    return elements;
  }

  /** With nothing selected, the drawing's subject stands in, so that Properties is never blank. */
  void publish(Set<EObject> selected, Optional<?> subject) {
    elements = selected;
    var next =
        new StructuredSelection(
            selected.isEmpty() ? subject.stream().toArray() : selected.toArray());
    if (!next.equals(published)) {
      published = next;
      listeners.forEach(
          listener -> listener.selectionChanged(new SelectionChangedEvent(this, next)));
    }
  }

  @Override
  public ISelection getSelection() {
    return published;
  }

  @Override
  public void setSelection(ISelection selection) {
    select.accept(elementsOf(selection));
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
