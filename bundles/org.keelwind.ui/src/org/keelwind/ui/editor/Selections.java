package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Services;

/** The model elements in what editors and views publish. */
public final class Selections {
  private Selections() {}

  /** Those that are, or adapt to, elements of the session; a job's copies are left out. */
  public static List<EObject> elements(@Nullable ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? Stream.of(items.toArray())
            .map(item -> Adapters.adapt(item, EObject.class))
            .filter(Objects::nonNull)
            .filter(Services.session()::holds)
            .toList()
        : List.of();
  }

  public static List<EObject> of(IWorkbenchPart part) {
    ISelectionProvider provider = part.getSite().getSelectionProvider();
    return elements(provider == null ? null : provider.getSelection());
  }
}
