package org.keelwind.ui.session;

import java.util.Collection;
import java.util.List;
import org.eclipse.core.commands.operations.IOperationApprover;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** While a value is being typed, Undo takes back the typing and leaves the history alone. */
record TypingFirst(IUndoContext context, Collection<Draft> drafts) implements IOperationApprover {
  @Override
  public IStatus proceedUndoing(
      IUndoableOperation operation, IOperationHistory history, @Nullable IAdaptable info) {
    List<Draft> pending = drafts.stream().filter(draft -> draft.pendingIn().isPresent()).toList();
    if (!operation.hasContext(context) || pending.isEmpty()) {
      return Status.OK_STATUS;
    }
    pending.forEach(Draft::discard);
    return Status.CANCEL_STATUS;
  }

  @Override
  public IStatus proceedRedoing(
      IUndoableOperation operation, IOperationHistory history, @Nullable IAdaptable info) {
    return Status.OK_STATUS;
  }
}
