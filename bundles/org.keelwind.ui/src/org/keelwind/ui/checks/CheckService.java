package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.keelwind.core.engine.LiveChecks;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.DataStamps;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.SessionEvent;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.workspace.Projects;

/** Checks each project again when it changes, and keeps the outcomes. Use it on the UI thread. */
public final class CheckService {
  /** Edits that follow each other more closely than this are checked once. */
  private static final int QUIET_MILLIS = 20;

  private static final int EARLY_MILLIS = 400;
  private static final int IDLE_MILLIS = 1000;

  private final Session session;
  private final Display display = Display.getCurrent();
  private final PlugIns plugIns = PlugIns.installed();
  private final Runnable start = this::startWaiting;
  private final Set<IProject> waiting = new LinkedHashSet<>();
  private final Map<IProject, CheckJob> running = new HashMap<>();
  private final Map<IProject, LaterJob> later = new HashMap<>();
  private final Set<IProject> requested = new HashSet<>();
  private final Map<IProject, ProjectChecks> latest = new HashMap<>();
  private final List<Consumer<IProject>> listeners = new CopyOnWriteArrayList<>();
  private final Set<String> loggedFaults = new HashSet<>();
  private final Map<IProject, Findings> findings = new HashMap<>();
  private final Map<IProject, LiveChecks> live = new HashMap<>();
  private final Map<IProject, DataStamps> data = new ConcurrentHashMap<>();
  private boolean stopped;
  private boolean warmed;

  public CheckService(Session session) {
    this.session = session;
    session.listen(this::follow);
  }

  /**
   * Empty before the first run, and after a run that the user cancelled. While {@link #isStale},
   * outcomes of the run under way replace the older ones as they arrive.
   */
  public Optional<ProjectChecks> latest(IProject project) {
    return Optional.ofNullable(latest.get(project));
  }

  /** {@link #latest}, by element and field. */
  public Findings findings(IProject project) {
    return findings.getOrDefault(project, Findings.NONE);
  }

  /** Checks again the projects whose data files have changed. Call it off the UI thread. */
  public void lookAtData() {
    data.forEach(
        (project, stamps) -> {
          if (stamps.changed() && data.remove(project, stamps)) {
            display.asyncExec(() -> recheck(project));
          }
        });
  }

  /** Whether the project has changed since the quick checks in {@link #latest}. */
  public boolean isStale(IProject project) {
    return waiting.contains(project) || running.containsKey(project);
  }

  /** Whether any checks are under way, quick or not. */
  public boolean isChecking(IProject project) {
    return isStale(project) || later.containsKey(project);
  }

  /** The listener hears when a project's outcomes go stale or arrive. Returns what ends that. */
  public Runnable listen(Consumer<IProject> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private void follow(SessionEvent event) {
    if (event.kind() != SessionEvent.Kind.TYPED) {
      for (IProject project : Projects.all()) {
        Path folder = Projects.folder(project);
        Set<Path> tied = session.filesOf(folder);
        if (event.files().stream()
            .anyMatch(file -> file.startsWith(folder) || tied.contains(file))) {
          update(project);
        }
      }
    }
  }

  /** Checks anew, reusing nothing of earlier runs. */
  public void recheck(IProject project) {
    live.remove(project);
    update(project);
  }

  /** The same with the long analyses too, which no edit starts. */
  public void recheckAll(IProject project) {
    recheck(project);
    requested.add(project);
  }

  /** Cancels a run that is under way, and starts a new one shortly. */
  private void update(IProject project) {
    if (!stopped) {
      Job.getJobManager().cancel(WarmUp.class);
      Optional.ofNullable(running.remove(project)).ifPresent(Job::cancel);
      Optional.ofNullable(later.remove(project)).ifPresent(LaterJob::supersede);
      requested.remove(project);
      waiting.add(project);
      display.timerExec(QUIET_MILLIS, start);
      tell(project);
    }
  }

  private void startWaiting() {
    Stream.of(latest, findings, data, live)
        .forEach(kept -> kept.keySet().retainAll(Projects.all()));
    waiting.retainAll(Projects.all());
    for (IProject project : waiting) {
      var job =
          new CheckJob(
              project,
              Snapshot.of(session, Projects.folder(project)),
              live.computeIfAbsent(project, absent -> new LiveChecks(plugIns)),
              latest(project));
      showEarlyResults(project, job);
      running.put(project, job);
      schedule(job, () -> finish(project, job));
    }
    waiting.clear();
  }

  private void schedule(Job job, Runnable afterwards) {
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!display.isDisposed()) {
                display.asyncExec(afterwards);
              }
            }));
    job.schedule();
  }

  /**
   * A run that takes long shows what it has so far, so that one slow analysis holds up no other.
   */
  private void showEarlyResults(IProject project, CheckJob job) {
    display.timerExec(
        EARLY_MILLIS,
        () -> {
          if (running.get(project) == job) {
            job.takeEarly(latest(project))
                .ifPresent(
                    checks -> {
                      keep(project, checks);
                      tell(project);
                    });
            showEarlyResults(project, job);
          }
        });
  }

  private void finish(IProject project, CheckJob job) {
    if (running.remove(project, job)) {
      latest.remove(project);
      findings.remove(project);
      data.put(project, job.data());
      job.found()
          .ifPresentOrElse(checks -> keep(project, checks), () -> Markers.markUnchecked(project));
      if (job.found().isPresent() && project.exists()) {
        startSecondWave(project, job);
      }
      tell(project);
    }
  }

  private void startSecondWave(IProject project, CheckJob first) {
    var job =
        new LaterJob(
            project,
            first,
            requested.remove(project)
                ? Snapshot.of(session, Projects.folder(project)).tops()
                : List.of());
    later.put(project, job);
    schedule(
        job,
        () -> {
          if (later.remove(project, job)) {
            keep(project, job.found());
            tell(project);
            warmUp(project);
          }
        });
  }

  /** Once, on the first design that is checked. An edit ends it. */
  private void warmUp(IProject project) {
    if (!warmed && project.exists() && latest.containsKey(project)) {
      Snapshot.of(session, Projects.folder(project)).tops().stream()
          .filter(top -> top.getLayout() != null)
          .findFirst()
          .ifPresent(
              top -> {
                warmed = true;
                new WarmUp(plugIns, top).schedule(IDLE_MILLIS);
              });
    }
  }

  private void keep(IProject project, ProjectChecks checks) {
    latest.put(project, checks);
    findings.put(
        project,
        new Findings(
            checks.checks(), at -> at.file().flatMap(file -> session.find(file, at.fragment()))));
    checks.outcomes().values().stream()
        .flatMap(List::stream)
        .filter(Outcome::broke)
        .flatMap(outcome -> outcome.obstacle().stream())
        .filter(fault -> loggedFaults.add(String.valueOf(fault.getMessage())))
        .forEach(fault -> Services.log(String.valueOf(fault.getMessage()), fault));
  }

  private void tell(IProject project) {
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(project)));
  }

  public void stop() {
    stopped = true;
    Job.getJobManager().cancel(WarmUp.class);
    waiting.clear();
    running.values().forEach(Job::cancel);
    running.clear();
    later.values().forEach(LaterJob::supersede);
    later.clear();
    Job.getJobManager().cancel(CheckJob.class);
    try { // a job that outlives the workspace leaves an error in the log
      Job.getJobManager().join(CheckJob.class, null);
      Job.getJobManager().join(WarmUp.class, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
