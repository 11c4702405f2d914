package org.keelwind.ui.app;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.Project;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.html.DesignReport;
import org.keelwind.report.review.AcceptedFile;
import org.keelwind.report.review.Review;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.workspace.Projects;

/** Writes the design report of the files on disk, whose hashes it gives, and opens it. */
final class ReportAction {
  private static final String TITLE = "report.title";
  private static final String ENDING = ".html";

  private ReportAction() {}

  static void run(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    Optional<SessionEditor> editor =
        Optional.ofNullable(window.getActivePage().getActiveEditor())
            .filter(SessionEditor.class::isInstance)
            .map(SessionEditor.class::cast);
    List<IProject> all = Projects.all();
    Optional<Path> folder =
        editor
            .map(SessionEditor::folder)
            .or(
                () ->
                    all.size() == 1 ? Optional.of(Projects.folder(all.get(0))) : Optional.empty());
    try {
      if (folder.isPresent() && !save(shell, folder.get())) {
        return;
      }
      Optional<Path> project =
          folder.isEmpty()
              ? Optional.empty()
              : projectFile(folder.get(), editor.map(SessionEditor::file));
      if (project.isEmpty()) {
        MessageDialog.openInformation(shell, Messages.get(TITLE), Messages.get("report.which"));
        return;
      }
      chooseFile(shell, project.get())
          .ifPresent(file -> start(shell.getDisplay(), project.get(), file));
    } catch (InputException e) {
      Services.refuse(TITLE, e);
    }
  }

  private static boolean save(Shell shell, Path folder) throws InputException {
    if (Services.session().isDirty(folder)
        && MessageDialog.openConfirm(shell, Messages.get(TITLE), Messages.get("report.save"))) {
      Services.disk().reloadChanged();
      Services.session().save(folder);
    }
    return !Services.session().isDirty(folder);
  }

  /** The layout that is being edited, or else the only one that the edited file is a part of. */
  private static Optional<Path> projectFile(Path folder, Optional<Path> edited)
      throws InputException {
    Snapshot snapshot = Snapshot.of(Services.session(), folder);
    List<Path> candidates =
        snapshot.tops().stream()
            .filter(
                top ->
                    edited.isEmpty()
                        || ProjectFiles.withLinked(top).stream()
                            .map(ProjectFiles::fileOf)
                            .anyMatch(edited::equals))
            .flatMap(top -> ProjectFiles.fileOf(top).stream())
            .toList();
    if (candidates.isEmpty() && !snapshot.unreadable().isEmpty()) {
      throw snapshot.unreadable().values().iterator().next();
    }
    return candidates.size() == 1
        ? Optional.of(candidates.get(0))
        : edited.filter(candidates::contains);
  }

  private static Optional<Path> chooseFile(Shell shell, Path project) {
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(Messages.get(TITLE));
    dialog.setFilterPath(String.valueOf(project.getParent()));
    dialog.setFileName(String.valueOf(project.getFileName()).replaceFirst("\\.\\w+$", "") + ENDING);
    dialog.setFilterExtensions(new String[] {"*" + ENDING});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith(ENDING)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    Path file = Path.of(chosen + ENDING);
    return !Files.exists(file)
            || MessageDialog.openConfirm(
                shell, Messages.get(TITLE), Messages.literal(Messages.get("report.replace", file)))
        ? Optional.of(file)
        : Optional.empty();
  }

  private static void start(Display display, Path project, Path file) {
    Job job =
        Job.create(
            Messages.get("report.job"),
            (IProgressMonitor monitor) -> {
              return write(display, project, file, monitor);
            });
    job.setUser(true);
    job.schedule();
  }

  private static IStatus write(
      Display display, Path projectFile, Path file, IProgressMonitor monitor) {
    monitor.beginTask(Messages.get("report.job"), IProgressMonitor.UNKNOWN);
    try {
      Project project = ProjectFiles.load(projectFile);
      DesignReport report =
          DesignReport.of(
              new Review(
                  PlugIns.installed(),
                  project,
                  Set.of(),
                  AcceptedFile.beside(project),
                  (analysis, done) -> !monitor.isCanceled()));
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      AtomicFiles.write(file, report.html().getBytes(StandardCharsets.UTF_8));
      later(display, () -> open(display, file));
    } catch (InputException e) {
      later(display, () -> Services.refuse(TITLE, e));
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  private static void later(Display display, Runnable step) {
    if (!display.isDisposed()) {
      display.asyncExec(step);
    }
  }

  private static void open(Display display, Path file) {
    if (!Program.launch(file.toString())) {
      MessageDialog.openInformation(
          display.getActiveShell(),
          Messages.get(TITLE),
          Messages.literal(Messages.get("report.noBrowser", file)));
    }
  }
}
