package org.keelwind.ui.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.keelwind.ui.Services;

/** An editor's selection: that of its tree, or the rows last picked in one of its tables. */
public final class RowSelection implements ISelectionProvider {
  private static final String KEY = RowSelection.class.getName();
  private final ISelectionProvider tree;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private List<EObject> rows = List.of();

  /** It serves the tables anywhere in a page. */
  RowSelection(ISelectionProvider tree, Control page) {
    this.tree = tree;
    page.setData(KEY, this);
    tree.addSelectionChangedListener(event -> pick(List.of()));
  }

  /** Tells the editor that holds a table which elements are picked there; in a view, nobody. */
  public static void publish(Control table, List<EObject> elements) {
    for (Control holder = table; holder != null; holder = holder.getParent()) {
      if (holder.getData(KEY) instanceof RowSelection selection
          && !elements.equals(selection.rows)) {
        selection.pick(elements);
      }
    }
  }

  private void pick(List<EObject> elements) {
    rows = elements;
    var event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    List<EObject> held = rows.stream().filter(Services.session()::holds).toList();
    return held.isEmpty() ? tree.getSelection() : new StructuredSelection(held);
  }

  @Override
  public void setSelection(ISelection selection) {
    tree.setSelection(selection);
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
