package org.keelwind.ui.workspace;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.keelwind.ui.Icons;
import org.keelwind.ui.checks.Markers;

/** Names and icons of files, with a badge for the worst finding in each. */
final class ExplorerLabels extends ColumnLabelProvider {
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

  @Override
  public String getText(Object element) {
    return ((IResource) element).getName();
  }

  @Override
  public Image getImage(Object element) {
    var resource = (IResource) element;
    ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
    // Asking the desktop for a file type's icon would hold the UI thread for tenths of a second.
    ImageDescriptor icon =
        resource instanceof IFile && Projects.isModelFile(Projects.pathOf(resource))
            ? Icons.named("file")
            : shared.getImageDescriptor(
                resource instanceof IFile
                    ? ISharedImages.IMG_OBJ_FILE
                    : ISharedImages.IMG_OBJ_FOLDER);
    int severity = worstSeverity(resource);
    if (severity >= IMarker.SEVERITY_WARNING) {
      String badge =
          severity == IMarker.SEVERITY_ERROR
              ? ISharedImages.IMG_DEC_FIELD_ERROR
              : ISharedImages.IMG_DEC_FIELD_WARNING;
      icon =
          new DecorationOverlayIcon(
              icon, shared.getImageDescriptor(badge), IDecoration.BOTTOM_LEFT);
    }
    return images.get(icon);
  }

  private static int worstSeverity(IResource resource) {
    try {
      return Stream.of(resource.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
          .mapToInt(marker -> marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO))
          .max()
          .orElse(IMarker.SEVERITY_INFO);
    } catch (CoreException e) { // it has just been removed
      return IMarker.SEVERITY_INFO;
    }
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }
}
