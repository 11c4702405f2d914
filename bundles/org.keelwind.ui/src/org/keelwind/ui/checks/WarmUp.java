package org.keelwind.ui.checks;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.keelwind.core.engine.Pace;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;

/** Repeats the checks for a while when nothing else runs, so that the JVM compiles the solvers. */
public final class WarmUp extends Job {
  private static final int RUNS = 8;
  private static final long MOST_NANOS = 15_000_000_000L;

  private final PlugIns plugIns;
  private final Project copy;

  WarmUp(PlugIns plugIns, Project copy) {
    super("Keelwind warm-up");
    this.plugIns = plugIns;
    this.copy = copy;
    setSystem(true);
    setPriority(DECORATE);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == WarmUp.class;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    long start = System.nanoTime();
    for (int i = 0; i < RUNS; i++) {
      try (Run run =
          new Run(
              plugIns,
              copy,
              (analysis, done) ->
                  !monitor.isCanceled() && System.nanoTime() - start < MOST_NANOS)) {
        run.check(RuleSelection.ALL, Pace::followsEdits);
      } catch (CancellationException e) {
        return Status.CANCEL_STATUS;
      }
    }
    return Status.OK_STATUS;
  }
}
