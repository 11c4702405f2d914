package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.LiveChecks;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.DataStamps;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.Snapshot;

/** Runs the quick analyses on a snapshot of one project, and marks what they find. */
final class CheckJob extends Job {
  private final IProject project;
  private final Snapshot snapshot;
  private final LiveChecks live;
  private final Optional<ProjectChecks> before;
  private final Queue<Map.Entry<Path, Outcome>> early = new ConcurrentLinkedQueue<>();

  /** Held while markers are written, so that early ones never replace the final ones. */
  private final Object marking = new Object();

  private volatile boolean ended;
  private volatile List<Awaited> awaited = List.of();
  private volatile Map<Path, List<Outcome>> quick = Map.of();
  private volatile @Nullable ProjectChecks found;
  private volatile DataStamps data = DataStamps.of(List.of());

  CheckJob(IProject project, Snapshot snapshot, LiveChecks live, Optional<ProjectChecks> before) {
    super(Messages.get("checks.job", project.getName()));
    this.project = project;
    this.snapshot = snapshot;
    this.live = live;
    this.before = before;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == CheckJob.class;
  }

  /** The data files as they were when it began. */
  DataStamps data() {
    return data;
  }

  LiveChecks live() {
    return live;
  }

  /** Its outcomes with those of the second wave. What that left out is not assessed. */
  ProjectChecks completedBy(Map<Path, List<Outcome>> later) {
    return with(later, false);
  }

  private ProjectChecks with(Map<Path, List<Outcome>> later, boolean waveToCome) {
    Map<Path, List<Outcome>> outcomes = new LinkedHashMap<>();
    quick.forEach((file, ofFile) -> outcomes.put(file, new ArrayList<>(ofFile)));
    Set<Rule> outdated = new HashSet<>();
    for (Awaited one : awaited) {
      Optional<Outcome> fresh =
          later.getOrDefault(one.file(), List.of()).stream()
              .filter(outcome -> outcome.analysis().equals(one.analysis()))
              .findFirst();
      if (fresh.isEmpty()) {
        outdated.addAll(one.rules());
      }
      Objects.requireNonNull(outcomes.get(one.file()))
          .add(fresh.orElseGet(() -> one.standIn(waveToCome)));
    }
    return new ProjectChecks(
        Collections.unmodifiableMap(outcomes), snapshot.unreadable(), Set.copyOf(outdated));
  }

  /** Empty unless it ran to its end. */
  Optional<ProjectChecks> found() {
    return Optional.ofNullable(found);
  }

  /** The earlier checks with the outcomes that have come since, if any. They are marked too. */
  Optional<ProjectChecks> takeEarly(Optional<ProjectChecks> earlier) {
    if (early.isEmpty() || ended) {
      return Optional.empty();
    }
    Map<Path, List<Outcome>> outcomes =
        new LinkedHashMap<>(earlier.map(ProjectChecks::outcomes).orElse(Map.of()));
    for (var next = early.poll(); next != null; next = early.poll()) {
      Outcome outcome = next.getValue();
      List<Outcome> ofFile = new ArrayList<>(outcomes.getOrDefault(next.getKey(), List.of()));
      ofFile.removeIf(old -> old.analysis().equals(outcome.analysis()));
      ofFile.add(outcome);
      outcomes.put(next.getKey(), List.copyOf(ofFile));
    }
    var checks =
        new ProjectChecks(
            Collections.unmodifiableMap(outcomes),
            snapshot.unreadable(),
            earlier.map(ProjectChecks::outdated).orElse(Set.of()));
    Job.createSystem(
            getName(),
            (ICoreRunnable)
                monitor -> {
                  synchronized (marking) {
                    Markers.replace(project, checks, () -> ended || !project.isOpen());
                  }
                })
        .schedule();
    return Optional.of(checks);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      data = DataStamps.withStores(snapshot.tops());
      awaited = Awaited.in(snapshot.tops(), PlugIns.installed(), before);
      quick =
          live.check(
              snapshot.tops(),
              data,
              (analysis, done) -> !monitor.isCanceled(),
              (file, outcome) -> early.add(Map.entry(file, outcome)));
      var checks = with(Map.of(), true);
      ended = true;
      synchronized (marking) {
        Markers.replace(project, checks, monitor::isCanceled);
      }
      found = checks;
    } catch (CancellationException | OperationCanceledException e) {
      return Status.CANCEL_STATUS;
    } catch (CoreException | RuntimeException e) {
      if (project.exists()) {
        Services.log(getName(), e);
      }
    } finally {
      ended = true;
    }
    return Status.OK_STATUS;
  }
}
