package org.keelwind.ui.layout;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.editor.ElementLabels;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.sheet.Toggle;

/** The drawn elements as a list, in which even those that others hide can be selected. */
final class DrawingOutline {
  private static final int WIDTH = 230;

  private final ModelSelection selection;
  private final TreeViewer tree;
  private final Toggle toggle;
  private Set<EObject> elements = Set.of();
  private int revision;
  private boolean following;

  /** It takes room in the parent's grid only while its toggle is on. */
  DrawingOutline(Composite parent, ModelSelection selection, Runnable toggled) {
    this.selection = selection;
    tree = new TreeViewer(parent, SWT.MULTI);
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    tree.setInput(this);
    tree.addSelectionChangedListener(
        event -> {
          if (!following) {
            selection.setSelection(event.getSelection());
          }
        });
    toggle =
        new Toggle(
            "outline",
            () -> {
              place();
              toggled.run();
            });
    place();
  }

  Toggle toggle() {
    return toggle;
  }

  private void place() {
    boolean open = toggle.isChecked();
    GridDataFactory.fillDefaults().hint(WIDTH, 1).exclude(!open).applyTo(tree.getControl());
    tree.getControl().setVisible(open);
    tree.getControl().requestLayout();
  }

  void show(Scene scene, int modelRevision) {
    if (!toggle.isChecked()) {
      return;
    }
    Set<EObject> drawn =
        scene.items().stream()
            .map(item -> item.key().element())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    following = true;
    try {
      if (revision != modelRevision || !drawn.equals(elements)) {
        revision = modelRevision;
        elements = drawn;
        tree.refresh();
        tree.expandToLevel(2);
      }
      var selected = new StructuredSelection(selection.elements().toArray());
      if (!tree.getSelection().equals(selected)) {
        tree.setSelection(selected, true);
      }
    } finally {
      following = false;
    }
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
