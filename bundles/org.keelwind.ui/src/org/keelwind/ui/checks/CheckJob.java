package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.Snapshot;

/** Runs the quick analyses on a snapshot of one project, and marks what they find. */
final class CheckJob extends Job {
  private final IProject project;
  private final Snapshot snapshot;
  private final PlugIns plugIns;
  private volatile @Nullable ProjectChecks found;
  private volatile DataStamps data = DataStamps.of(List.of());

  CheckJob(IProject project, Snapshot snapshot, PlugIns plugIns) {
    super(Messages.get("checks.job", project.getName()));
    this.project = project;
    this.snapshot = snapshot;
    this.plugIns = plugIns;
  }

  /** The data files as they were when it began. */
  DataStamps data() {
    return data;
  }

  /** Empty unless it ran to its end. */
  Optional<ProjectChecks> found() {
    return Optional.ofNullable(found);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      data = DataStamps.of(snapshot.tops());
      Map<Path, List<Outcome>> outcomes = new LinkedHashMap<>();
      for (Project top : snapshot.tops()) {
        try (Run run = new Run(plugIns, top, (analysis, done) -> !monitor.isCanceled())) {
          outcomes.put(
              ProjectFiles.fileOf(top).orElseThrow(),
              run.check(RuleSelection.ALL, CheckService::isQuick));
        }
      }
      var checks = new ProjectChecks(Collections.unmodifiableMap(outcomes), snapshot.unreadable());
      Markers.replace(project, checks, monitor);
      found = checks;
    } catch (CancellationException | OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    } catch (CoreException | RuntimeException e) {
      if (project.exists()) {
        Services.log(getName(), e);
      }
    }
    return Status.OK_STATUS;
  }
}
