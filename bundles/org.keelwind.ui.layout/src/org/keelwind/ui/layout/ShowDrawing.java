package org.keelwind.ui.layout;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.layout.sheet.Words;
import org.keelwind.ui.workspace.Projects;

/** Opens a project's drawings at one of them, turned to what is selected. */
public final class ShowDrawing extends AbstractHandler {
  private static final String PARAMETER = "org.keelwind.ui.layout.drawing";

  public ShowDrawing() {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    List<EObject> selected = ModelSelection.elementsOf(page.getSelection());
    Optional<IProject> project = projectInHand(page);
    try {
      if (project.isEmpty()) {
        MessageDialog.openInformation(
            page.getWorkbenchWindow().getShell(),
            Words.get("open.title"),
            Words.get("open.noProject"));
      } else {
        DrawingEditor editor = open(page, project.get());
        editor.showDrawing(Objects.requireNonNullElse(event.getParameter(PARAMETER), "farm"));
        editor.turnTo(selected);
      }
    } catch (CoreException e) {
      throw new ExecutionException(Words.get("open.title"), e);
    }
    return null;
  }

  private static Optional<IProject> projectInHand(IWorkbenchPage page) {
    if (page.getSelection() instanceof IStructuredSelection some
        && some.getFirstElement() instanceof IResource resource) {
      return Optional.of(resource.getProject()).filter(ShowDrawing::hasFiles);
    }
    return page.getActiveEditor() instanceof SessionEditor editor
        ? Optional.of(editor.workspaceProject()).filter(ShowDrawing::hasFiles)
        : Projects.all().stream().filter(ShowDrawing::hasFiles).findFirst();
  }

  private static boolean hasFiles(IProject project) {
    return mainFile(project).isPresent();
  }

  private static Optional<Path> mainFile(IProject project) {
    return Services.session().filesOf(Projects.folder(project)).stream()
        .filter(file -> file.startsWith(Projects.folder(project)))
        .sorted()
        .min(
            Comparator.comparing(
                file -> Services.session().project(file).map(Project::getLayout).isEmpty()));
  }

  /** A project has one such editor, on its first file with a layout. */
  public static DrawingEditor open(IWorkbenchPage page, IProject project) throws CoreException {
    var input = new DrawingInput(Projects.member(project, mainFile(project).orElseThrow()));
    for (IEditorReference open :
        page.findEditors(null, DrawingEditor.ID, IWorkbenchPage.MATCH_ID)) {
      if (open.getEditor(true) instanceof DrawingEditor editor
          && editor.workspaceProject().equals(project)) {
        page.activate(editor);
        return editor;
      }
    }
    if (page.openEditor(input, DrawingEditor.ID, true, IWorkbenchPage.MATCH_NONE)
        instanceof DrawingEditor editor) {
      return editor;
    }
    throw new PartInitException(Words.get("open.title"));
  }
}
