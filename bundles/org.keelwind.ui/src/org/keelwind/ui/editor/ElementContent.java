package org.keelwind.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xml.type.AnyType;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** Elements by containment. The input is a list of roots. */
public final class ElementContent implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return hasChildren(parent) ? ((EObject) parent).eContents().toArray() : new Object[0];
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return element instanceof EObject object ? object.eContainer() : null;
  }

  /** The content of a plug-in that is not installed stays closed. */
  @Override
  public boolean hasChildren(Object element) {
    return !(element instanceof AnyType) && !((EObject) element).eContents().isEmpty();
  }
}
