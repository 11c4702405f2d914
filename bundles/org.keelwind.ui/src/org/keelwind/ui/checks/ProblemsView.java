package org.keelwind.ui.checks;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.keelwind.ui.Services;

/** The platform's marker view with a check's columns, worst first and not folded into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.keelwind.ui.problems";

  public ProblemsView() {
    super(ID);
  }

  @Override
  protected IUndoContext getUndoContext() {
    return Services.session().undoContext();
  }
}
