package org.keelwind.ui.workspace;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.TreeFormEditor;

/** The open projects and their files. */
public final class ExplorerView extends ViewPart {
  public static final String ID = "org.keelwind.ui.explorer";
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private @Nullable TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    var tree = new TreeViewer(parent, SWT.SINGLE);
    viewer = tree;
    tree.setContentProvider(new ExplorerContent());
    tree.setLabelProvider(new ExplorerLabels());
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    tree.setInput(workspace.getRoot());
    tree.expandToLevel(2);
    tree.addOpenListener(event -> open(tree));
    getSite().setSelectionProvider(tree);
    new UndoRedoActionGroup(getSite(), Services.session().undoContext(), false)
        .fillActionBars(getViewSite().getActionBars());
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, tree));
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    Display display = parent.getDisplay();
    IResourceChangeListener listener = event -> display.asyncExec(() -> refresh(tree));
    workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    tree.getTree().addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
  }

  private static void refresh(TreeViewer tree) {
    if (!tree.getTree().isDisposed()) {
      List<IProject> unseen =
          Projects.all().stream()
              .filter(
                  project ->
                      Stream.of(tree.getTree().getItems())
                          .noneMatch(
                              item -> project.equals(item.getData()) && item.getItemCount() > 0))
              .toList();
      tree.refresh();
      unseen.forEach(project -> tree.expandToLevel(project, 1));
    }
  }

  private void fill(IMenuManager menu, TreeViewer tree) {
    Object selected = tree.getStructuredSelection().getFirstElement();
    if (selected instanceof IFile file) {
      menu.add(new RunAction("explorer.open", () -> open(tree)));
      menu.add(new RunAction("explorer.openText", () -> openAsText(getSite().getPage(), file, 0)));
    } else if (selected instanceof IProject project) {
      menu.add(
          new RunAction("explorer.close", () -> ProjectOpener.close(getSite().getPage(), project)));
    }
  }

  private void open(TreeViewer tree) {
    Object selected = tree.getStructuredSelection().getFirstElement();
    if (selected instanceof IFile file) {
      try {
        IDE.openEditor(
            getSite().getPage(),
            file,
            Projects.isModelFile(Projects.pathOf(file)) ? TreeFormEditor.ID : TEXT_EDITOR);
      } catch (PartInitException e) {
        Services.refuse("open.failed", e);
      }
    } else if (selected != null) {
      tree.setExpandedState(selected, !tree.getExpandedState(selected));
    }
  }

  /** Opens the text editor, at a line if that is above 0. */
  public static void openAsText(IWorkbenchPage page, IFile file, int line) {
    try {
      IEditorPart editor =
          page.openEditor(
              new FileEditorInput(file),
              TEXT_EDITOR,
              true,
              IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
      if (line > 0 && file.exists()) {
        IMarker place = file.createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, line));
        IDE.gotoMarker(editor, place);
        place.delete();
      }
    } catch (CoreException e) {
      Services.refuse("open.failed", e);
    }
  }

  @Override
  public void setFocus() {
    if (viewer != null) {
      viewer.getTree().setFocus();
    }
  }
}
