package org.keelwind.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Background;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.editor.TreeFormEditor;
import org.keelwind.ui.session.ReadAhead;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.start.WelcomeEditor;

/** Opens and closes what the user names: a folder, or a model file with its folder. */
public final class ProjectOpener {
  private ProjectOpener() {}

  /** Makes the project, reads and checks its files, and opens the named or main file. */
  public static IProject open(IWorkbenchPage page, Path named) throws CoreException, IOException {
    boolean isFolder = Files.isDirectory(named);
    Path folder = folderOf(named);
    IProject project = read(folder);
    Services.checks().recheck(project);
    Optional<Path> main =
        isFolder ? mainFile(folder) : Optional.of(folder.resolve(named.getFileName()));
    Background.breathe();
    Optional.ofNullable(page.findEditor(WelcomeEditor.INPUT))
        .ifPresent(welcome -> page.closeEditor(welcome, false));
    Background.breathe();
    if (main.isPresent()) {
      IDE.openEditor(page, Projects.member(project, main.get()), TreeFormEditor.ID);
    }
    return project;
  }

  /** The same for a menu or a link, which tells the user if it fails. */
  public static void openOrTell(Path named) {
    try {
      open(OpenEditors.page(), named);
    } catch (CoreException | IOException e) {
      Services.refuse("open.failed", e);
    }
  }

  private record Read(List<Path> files, ReadAhead content) {}

  private static IProject read(Path folder) throws CoreException, IOException {
    try {
      Read read =
          Background.await(
              () -> {
                List<Path> files = Projects.modelFiles(folder);
                return new Read(files, ReadAhead.of(files));
              });

      IProject project = Projects.add(folder);
      Services.session().using(read.content, () -> Services.disk().catchUp(read.files));
      return project;
    } catch (InputException e) {
      throw new IOException(e);
    }
  }

  public static Path folderOf(Path named) throws IOException {
    return (Files.isDirectory(named) ? named : named.toAbsolutePath().resolveSibling(""))
        .toRealPath();
  }

  /** Closes its editors, which may ask to save, and takes it out of the workspace. */
  public static void close(IWorkbenchPage page, IProject project) {
    IEditorReference[] editors =
        Stream.of(page.getEditorReferences())
            .filter(editor -> isOf(editor, project))
            .toArray(IEditorReference[]::new);
    try {
      if (page.closeEditors(editors, true)) {
        Projects.remove(project);
      }
    } catch (CoreException e) {
      Services.refuse("close.failed", e);
    }
  }

  private static boolean isOf(IEditorReference editor, IProject project) {
    try {
      return editor.getEditorInput() instanceof IFileEditorInput input
          && input.getFile().getProject().equals(project);
    } catch (PartInitException e) {
      return false;
    }
  }

  /** The first with a layout; failing that the first unreadable one, which may well be it. */
  private static Optional<Path> mainFile(Path folder) {
    List<Path> files = Projects.modelFiles(folder);
    Session session = Services.session();
    return files.stream()
        .filter(file -> session.project(file).map(Project::getLayout).isPresent())
        .findFirst()
        .or(() -> files.stream().filter(session.unreadable()::containsKey).findFirst())
        .or(() -> files.stream().findFirst());
  }
}
