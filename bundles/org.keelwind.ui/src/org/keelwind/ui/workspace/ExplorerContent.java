package org.keelwind.ui.workspace;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** Each project with the files of its folder, and then the files outside it that it links to. */
final class ExplorerContent implements ITreeContentProvider {
  @Override
  public Object[] getElements(Object input) {
    return Projects.all().toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    Stream<IResource> children = members(parent);
    if (parent instanceof IProject project) {
      children =
          Stream.concat(members(Projects.link(project)), children.filter(IFile.class::isInstance));
    }
    return children.filter(child -> !child.getName().startsWith(".")).toArray();
  }

  private static Stream<IResource> members(Object parent) {
    try {
      return parent instanceof IContainer container
          ? Stream.of(container.members()).sorted(Comparator.comparing(IFile.class::isInstance))
          : Stream.empty();
    } catch (CoreException e) { // it has just been removed
      return Stream.empty();
    }
  }

  @Override
  public @Nullable Object getParent(Object element) {
    IContainer parent = ((IResource) element).getParent();
    return parent instanceof IFolder && parent.isLinked() ? parent.getProject() : parent;
  }

  @Override
  public boolean hasChildren(Object element) {
    return element instanceof IContainer;
  }
}
