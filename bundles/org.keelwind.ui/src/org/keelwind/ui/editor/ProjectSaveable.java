package org.keelwind.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Services;

/** A project's files as the workbench saves them: together, whichever of its editors asks. */
final class ProjectSaveable extends Saveable {
  private final Path folder;

  ProjectSaveable(Path folder) {
    this.folder = folder;
  }

  @Override
  public String getName() {
    return String.valueOf(folder.getFileName());
  }

  @Override
  public String getToolTipText() {
    return folder.toString();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.named("file");
  }

  @Override
  public boolean isDirty() {
    return Services.session().isDirty(folder);
  }

  /** Cancels the monitor if anything stays unsaved, so that an editor being closed stays open. */
  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      Services.disk().reloadChanged();
      Services.session().save(folder);
    } catch (InputException e) {
      Services.refuse("save.failed", e);
    }
    if (isDirty()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProjectSaveable saveable && saveable.folder.equals(folder);
  }

  @Override
  public int hashCode() {
    return folder.hashCode();
  }
}
