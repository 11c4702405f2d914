package org.keelwind.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.keelwind.core.input.FileStamp;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.SessionEvent;
import org.osgi.framework.FrameworkUtil;

/** Keeps a journal of unsaved edits, and offers those that a crash has left behind. */
public final class Recovery {
  private static final String ENDING = ".unsaved";
  private static final int DELAY_MILLIS = 300;
  private static final int RECOVER = 0;
  private static final int DISCARD = 1;

  private final Session session;
  private final Path folder =
      Optional.ofNullable(System.getProperty("keelwind.user"))
          .map(Path::of)
          .orElseGet(
              () -> Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class)).toPath())
          .resolve("recovery");
  private final Path own =
      folder.resolve(ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + ENDING);
  private final Job writer =
      Job.createSystem(
          "Keelwind recovery",
          monitor -> {
            write();
          });
  private volatile Journal latest = new Journal(List.of(), Map.of(), 0);
  private boolean due;
  private volatile boolean stopped;

  public Recovery(Session session) {
    this.session = session;
    session.listen(
        event -> {
          if (event.kind() != SessionEvent.Kind.TYPED && !due) {
            due = true;
            Display.getCurrent()
                .timerExec(event.kind() == SessionEvent.Kind.SAVED ? 0 : DELAY_MILLIS, this::note);
          }
        });
  }

  /** Where this run's journal is, while there are unsaved edits. */
  public Path file() {
    return own;
  }

  private void note() {
    due = false;
    try {
      if (!stopped) {
        Map<Path, byte[]> contents = session.unsavedContent();
        List<Path> folders =
            Projects.all().stream().map(Projects::folder).filter(session::isDirty).toList();
        latest = new Journal(folders, contents, System.currentTimeMillis());
        writer.schedule();
      }
    } catch (InputException e) {
      Services.log(Messages.get("log.recovery"), e);
    }
  }

  private synchronized void write() {
    Journal journal = latest;
    try {
      if (stopped || journal.contents().isEmpty()) {
        Files.deleteIfExists(own);
      } else {
        journal.write(own);
      }
    } catch (InputException | IOException e) {
      Services.log(Messages.get("log.recovery"), e);
    }
  }

  /** Asks about each journal whose workbench no longer runs. One that is put off stays. */
  public void offer() {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    for (String name : Stream.of(names).filter(Recovery::isLeftBehind).toList()) {
      try {
        offer(folder.resolve(name));
      } catch (InputException | CoreException | IOException e) {
        Services.refuse("recovery.failed", e);
      }
    }
  }

  /** A process that has the number but began after the journal's run is another one. */
  private static boolean isLeftBehind(String name) {
    Matcher run = Pattern.compile("(\\d{1,18})-(\\d{1,18})" + Pattern.quote(ENDING)).matcher(name);
    return run.matches()
        && ProcessHandle.of(Long.parseLong(run.group(1)))
            .flatMap(process -> process.info().startInstant())
            .filter(start -> start.toEpochMilli() <= Long.parseLong(run.group(2)))
            .isEmpty();
  }

  private void offer(Path source) throws InputException, CoreException, IOException {
    Journal journal = Journal.read(source);
    if (!Collections.disjoint(journal.contents().keySet(), session.unsaved())) {
      return; // another journal has just been recovered into these files
    }
    String files =
        journal.contents().keySet().stream()
            .map(
                file ->
                    FileStamp.of(file).modified().toMillis() > journal.written()
                        ? Messages.get("recovery.newer", file)
                        : file.toString())
            .collect(Collectors.joining("\n"));
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            OpenEditors.page().getWorkbenchWindow().getShell(),
            Messages.get("recovery.title"),
            Messages.literal(Messages.get("recovery.question", journal.written(), files)),
            SWT.NONE,
            Messages.get("recovery.recover"),
            Messages.get("recovery.discard"),
            Messages.get("recovery.later"));
    if (answer == RECOVER) {
      for (Path project : journal.folders()) {
        ProjectOpener.open(OpenEditors.page(), Files.createDirectories(project));
      }
      session.restore(journal.contents());
      journal.contents().keySet().forEach(OpenEditors::open);
      new Journal(journal.folders(), session.unsavedContent(), journal.written()).write(own);
    }
    if (answer == RECOVER || answer == DISCARD) {
      Files.deleteIfExists(source);
    }
  }

  /** At an orderly end the user has saved the edits or given them up. */
  public void stop() {
    stopped = true;
    write();
  }
}
