package org.keelwind.ui.checks;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.keelwind.ui.Services;

/** The platform's marker view with a check's columns, worst first and not folded into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.keelwind.ui.problems";

  public ProblemsView() {
    super(ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    // The platform would let up to ten seconds pass, to gather more changes.
    Runnable unlisten =
        Services.checks()
            .listen(project -> Job.getJobManager().wakeUp(MARKERSVIEW_UPDATE_JOB_FAMILY));
    parent.addDisposeListener(event -> unlisten.run());
  }

  @Override
  protected IUndoContext getUndoContext() {
    return Services.session().undoContext();
  }
}
