package org.keelwind.ui.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.jspecify.annotations.Nullable;

/** A recorded change in the workbench's undo history. Undo and redo both turn it round. */
final class Edit extends AbstractOperation {
  private final ChangeDescription changes;
  private final Map<OpenFile, Long> otherRevisions = new HashMap<>();
  private final Runnable afterReplay;

  /** The change has been made; the files that it touched now get the revision. */
  Edit(
      String label,
      ChangeDescription changes,
      Set<OpenFile> touched,
      long revision,
      Runnable afterReplay) {
    super(label);
    this.changes = changes;
    this.afterReplay = afterReplay;
    touched.forEach(file -> otherRevisions.put(file, file.revise(revision)));
  }

  @Override
  public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    return Status.OK_STATUS;
  }

  @Override
  public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    changes.applyAndReverse();
    otherRevisions.replaceAll(OpenFile::revise);
    otherRevisions.keySet().forEach(OpenFile::noteLinks);
    afterReplay.run();
    return Status.OK_STATUS;
  }

  @Override
  public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
    return undo(monitor, info);
  }
}
