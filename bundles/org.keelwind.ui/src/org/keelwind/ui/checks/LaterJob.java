package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.engine.LiveChecks;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.Pace;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;

/** The second wave of a project's checks: the analyses that are not quick. */
final class LaterJob extends Job {
  private final IProject project;
  private final CheckJob first;
  private final List<Project> requested;
  private final Map<Path, List<Outcome>> outcomes = new LinkedHashMap<>();
  private volatile boolean superseded;
  private volatile ProjectChecks found;

  /** The analyses that wait to be asked for run on the requested copies, if there are any. */
  LaterJob(IProject project, CheckJob first, List<Project> requested) {
    super(Messages.get("checks.job", project.getName()));
    this.project = project;
    this.first = first;
    this.requested = requested;
    found = first.completedBy(Map.of());
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == CheckJob.class;
  }

  /** Ends it without a trace, since a newer run takes its place. */
  void supersede() {
    superseded = true;
    cancel();
  }

  /** All checks of the project. The rules that it did not get to are not assessed. */
  ProjectChecks found() {
    return found;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      analyse(first.live(), (analysis, done) -> !monitor.isCanceled());
      found = first.completedBy(outcomes);
      Markers.replace(project, found, () -> superseded);
    } catch (OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    } catch (CoreException | RuntimeException e) {
      if (project.exists()) {
        Services.log(getName(), e);
      }
    }
    return Status.OK_STATUS;
  }

  private void analyse(LiveChecks live, Progress progress) {
    try {
      live.checkTrailing(progress).forEach(this::add);
      for (Project top : requested) {
        try (Run run = new Run(PlugIns.installed(), top, progress)) {
          add(
              ProjectFiles.fileOf(top).orElseThrow(),
              run.check(RuleSelection.ALL, Pace.ON_REQUEST::includes));
        }
      }
    } catch (CancellationException e) {
      if (superseded) {
        throw new OperationCanceledException();
      }
    }
  }

  private void add(Path file, List<Outcome> more) {
    outcomes.computeIfAbsent(file, absent -> new ArrayList<>()).addAll(more);
  }
}
