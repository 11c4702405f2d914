package org.keelwind.ui.results.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.SessionEvent;
import org.keelwind.ui.workspace.Projects;

/**
 * The runs of all views, so that views of one analysis share it, and a result outlives its view.
 */
public final class Runs {
  private static @Nullable Runs instance;
  private final Map<Key, AnalysisRun> runs = new HashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  record Key(Path folder, Path design, Catalogue.Entry analysis) {}

  private Runs() {
    Services.session().listen(this::follow);
    Services.checks().listen(project -> runs.values().forEach(AnalysisRun::lookAtData));
    Display.getCurrent().disposeExec(() -> runs.values().forEach(AnalysisRun::stop));
  }

  /** Call it on the UI thread. */
  public static Runs shared() {
    if (instance == null) {
      instance = new Runs();
    }
    return instance;
  }

  public AnalysisRun of(
      IProject project, Path design, Catalogue catalogue, Catalogue.Entry analysis) {
    return runs.computeIfAbsent(
        new Key(Projects.folder(project), design, analysis),
        key -> new AnalysisRun(key, catalogue.plugIns(), () -> listeners.forEach(Runnable::run)));
  }

  /** Ends and forgets the runs of projects that have been closed. */
  public void sweep() {
    List<Path> open = Projects.all().stream().map(Projects::folder).toList();
    for (Key key : List.copyOf(runs.keySet())) {
      if (!open.contains(key.folder())) {
        Objects.requireNonNull(runs.remove(key)).stop();
      }
    }
  }

  /** The listener hears of every change to any run. Returns what ends that. */
  public Runnable listen(Runnable listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private void follow(SessionEvent event) {
    if (event.kind() != SessionEvent.Kind.TYPED && event.kind() != SessionEvent.Kind.SAVED) {
      runs.forEach(
          (key, run) -> {
            Set<Path> tied = Services.session().filesOf(key.folder());
            if (event.files().stream()
                .anyMatch(file -> file.startsWith(key.folder()) || tied.contains(file))) {
              run.changed();
            }
          });
    }
  }
}
