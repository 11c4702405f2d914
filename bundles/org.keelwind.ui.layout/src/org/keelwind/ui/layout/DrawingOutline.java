package org.keelwind.ui.layout;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.editor.ElementLabels;
import org.keelwind.ui.layout.scene.Scene;

/** The drawn elements as a list, in which even those that others hide can be selected. */
final class DrawingOutline extends ContentOutlinePage {
  private final ModelSelection selection;
  private List<EObject> elements = List.of();
  private boolean following;

  DrawingOutline(ModelSelection selection) {
    this.selection = selection;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    tree.setAutoExpandLevel(2);
    tree.setInput(this);
    tree.addSelectionChangedListener(
        event -> {
          if (!following) {
            selection.setSelection(event.getSelection());
          }
        });
  }

  void show(Scene scene) {
    elements = scene.items().stream().map(item -> item.key().element()).distinct().toList();
    if (isOpen()) {
      following = true;
      getTreeViewer().refresh();
      following = false;
    }
  }

  void follow() {
    if (isOpen() && !getSelection().equals(selection.getSelection())) {
      following = true;
      getTreeViewer().setSelection(selection.getSelection(), true);
      following = false;
    }
  }

  private boolean isOpen() {
    return getControl() != null && !getControl().isDisposed();
  }

  /** Each element under what holds it. */
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return elements.stream()
          .map(EObject::eContainer)
          .filter(owner -> owner != null && !elements.contains(owner))
          .distinct()
          .toArray();
    }

    @Override
    public Object[] getChildren(Object owner) {
      return ((EObject) owner).eContents().stream().filter(elements::contains).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof EObject child && elements.contains(child)
          ? child.eContainer()
          : null;
    }

    @Override
    public boolean hasChildren(Object owner) {
      return getChildren(owner).length > 0;
    }
  }
}
