package org.keelwind.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.SessionEvent;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** Sees that unsaved edits always have an editor, which will ask before they are lost. */
public final class OpenEditors {
  private final Session session;
  private final List<SessionEditor> editors = new ArrayList<>();

  public OpenEditors(Session session) {
    this.session = session;
    session.listen(
        event -> {
          if (event.kind() == SessionEvent.Kind.REPLAYED) {
            Display.getCurrent().asyncExec(() -> showReplayed(event));
          } else if (event.kind() == SessionEvent.Kind.EDITED) {
            orphans().stream().findFirst().ifPresent(OpenEditors::open);
          }
        });
  }

  /** The files that editors show. */
  public Set<Path> files() {
    return editors.stream().map(SessionEditor::file).collect(Collectors.toCollection(HashSet::new));
  }

  void opened(SessionEditor editor) {
    editors.add(editor);
  }

  /** When a project's last editor closes, the user has saved its edits or given them up. */
  void closed(SessionEditor editor) {
    if (editors.remove(editor) && !PlatformUI.getWorkbench().isClosing()) {
      session.reload(orphans());
    }
  }

  private Set<Path> orphans() {
    Set<Path> orphans = session.unsaved();
    editors.forEach(editor -> orphans.removeAll(session.filesOf(editor.folder())));
    return orphans;
  }

  /** The history is shared, so an undo may change a file that is out of sight. */
  private void showReplayed(SessionEvent event) {
    if (!(page().getActiveEditor() instanceof SessionEditor active
        && active.shows(event.files()))) {
      Optional<Path> home = event.subject().flatMap(ProjectFiles::fileOf);
      open(home.orElse(event.files().iterator().next()));
      if (page().getActiveEditor() instanceof SessionEditor opened
          && home.equals(Optional.of(opened.file()))) {
        event.subject().ifPresent(opened::reveal);
      }
    }
  }

  /** The page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Opens the form of an element, in whichever file it is. */
  public static void show(EObject element) {
    ProjectFiles.fileOf(element).ifPresent(OpenEditors::open);
    if (page().getActiveEditor() instanceof TreeFormEditor editor) {
      editor.reveal(element);
    }
  }

  /** Opens a model file in the form editor. */
  public static void open(Path file) {
    try {
      Optional<IProject> project = Projects.holding(file);
      if (project.isPresent()) {
        page()
            .openEditor(
                new FileEditorInput(Projects.member(project.get(), file)),
                TreeFormEditor.ID,
                true,
                IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      } else {
        ProjectOpener.open(page(), file);
      }
    } catch (CoreException | IOException e) {
      Services.refuse("open.failed", e);
    }
  }
}
