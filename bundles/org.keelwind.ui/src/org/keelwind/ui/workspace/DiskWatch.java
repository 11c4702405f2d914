package org.keelwind.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.keelwind.core.input.FileStamp;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.CheckService;
import org.keelwind.ui.session.ReadAhead;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.SessionEvent;

/** Keeps the session in step with the disk. It polls, which works on network drives too. */
public final class DiskWatch {
  private static final long POLL_MILLIS = 1000;
  private static final int RELOAD = 1;

  private final Session session;
  private final CheckService checks;
  private final Display display = Display.getCurrent();
  private final Job poll = Job.createSystem("Keelwind disk watch", this::poll);
  private volatile Set<Path> sessionFiles = Set.of();
  private volatile boolean stopped;
  private Map<Path, FileStamp> lastSeen = Map.of();
  private boolean asking;

  public DiskWatch(Session session, CheckService checks) {
    this.checks = checks;
    this.session = session;
    session.listen(
        event -> {
          if (event.kind() == SessionEvent.Kind.READ) {
            noteSessionFiles();
          }
        });
    poll.schedule(POLL_MILLIS);
  }

  private void noteSessionFiles() {
    Set<Path> files = new HashSet<>(session.unreadable().keySet());
    session.unreadable().values().forEach(fault -> files.add(fault.file()));
    session.projects().forEach(project -> ProjectFiles.fileOf(project).ifPresent(files::add));
    sessionFiles = files;
  }

  private void poll(IProgressMonitor monitor) {
    Map<Path, FileStamp> seen = new HashMap<>();
    List<Path> present = projectFiles();
    Stream.concat(sessionFiles.stream(), present.stream())
        .forEach(file -> seen.put(file, FileStamp.of(file)));
    Projects.all().stream()
        .map(Projects::folder)
        .forEach(folder -> seen.put(folder, FileStamp.of(folder)));
    if (!seen.equals(lastSeen) && !stopped) {
      lastSeen = seen;
      ReadAhead ahead = ReadAhead.of(present);
      display.asyncExec(() -> session.using(ahead, () -> catchUp(present)));
      refreshWorkspace(monitor);
    }
    if (!stopped) {
      checks.lookAtData();
      poll.schedule(POLL_MILLIS);
    }
  }

  private static void refreshWorkspace(IProgressMonitor monitor) {
    try {
      ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
    } catch (CoreException e) {
      Services.log(Messages.get("log.refresh"), e);
    }
  }

  private static List<Path> projectFiles() {
    return Projects.all().stream()
        .flatMap(project -> Projects.modelFiles(Projects.folder(project)).stream())
        .toList();
  }

  /** Reads new, changed and mended files now, asking first where unsaved edits would be lost. */
  public void catchUp() {
    catchUp(projectFiles());
  }

  /** The same, given the model files of the projects' folders. */
  void catchUp(List<Path> present) {
    if (asking || stopped) {
      return;
    }
    reloadChanged();
    List<Path> wanted = new ArrayList<>(present);
    wanted.removeIf(file -> !Files.exists(file));
    wanted.addAll(session.unreadable().keySet());
    session.open(wanted);
    Set<Path> inUse = Services.editors().files();
    if (!session.unreadable().isEmpty()) {
      session.projects().stream()
          .flatMap(project -> ProjectFiles.withLinked(project).stream())
          .forEach(project -> ProjectFiles.fileOf(project).ifPresent(inUse::add));
    }
    session.forgetUnreadable(file -> !Files.exists(file) && !inUse.contains(file));
  }

  /** Reads again the open files that have changed, asking first where edits would be lost. */
  public void reloadChanged() {
    if (asking || stopped) {
      return;
    }
    Set<Path> asked = new HashSet<>();
    Set<Path> stale = new HashSet<>();
    for (Set<Path> changed = session.changedOnDisk();
        !asked.containsAll(changed);
        changed = session.changedOnDisk()) {
      for (Path file : changed) { // more may change while a question is open
        if (asked.add(file) && mayReload(file)) {
          stale.add(file);
        }
      }
    }
    session.reload(stale);
  }

  private boolean mayReload(Path file) {
    if (!session.unsaved().contains(file)) {
      return true;
    }
    asking = true;
    try {
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              display.getActiveShell(),
              Messages.get("conflict.title"),
              Messages.literal(Messages.get("conflict.question", file)),
              SWT.NONE,
              Messages.get("conflict.keep"),
              Messages.get("conflict.reload"));
      if (answer != RELOAD) {
        session.keep(file);
      }
      return answer == RELOAD;
    } finally {
      asking = false;
    }
  }

  public void stop() {
    stopped = true;
    poll.cancel();
  }
}
