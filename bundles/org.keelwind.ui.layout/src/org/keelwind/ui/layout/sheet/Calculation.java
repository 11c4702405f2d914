package org.keelwind.ui.layout.sheet;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/**
 * A drawing's job. The workbench waits for it when it ends, lest it outlive the plug-ins it runs.
 */
final class Calculation extends Job {
  static {
    PlatformUI.getWorkbench()
        .addWorkbenchListener(
            new IWorkbenchListener() {
              @Override
              public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return true;
              }

              @Override
              public void postShutdown(IWorkbench workbench) {
                finishAll();
              }
            });
  }

  private final Runnable work;

  Calculation(Runnable work) {
    super(Words.get("job"));
    this.work = work;
    setSystem(true);
  }

  private static void finishAll() {
    getJobManager().cancel(Calculation.class);
    try {
      for (Job job : getJobManager().find(Calculation.class)) {
        job.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Calculation.class;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    work.run();
    return Status.OK_STATUS;
  }
}
