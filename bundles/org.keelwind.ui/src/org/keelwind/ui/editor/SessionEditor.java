package org.keelwind.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.Saveable;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.PageBook;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.session.SessionEvent;
import org.keelwind.ui.workspace.Projects;

/**
 * An editor of one model file in the shared session. It brings dirty state, saving, undo, markers
 * and the page for a file that cannot be read; a subclass shows the model and edits it through
 * {@link Session#edit}.
 */
public abstract class SessionEditor extends EditorPart implements ISaveablesSource, IGotoMarker {
  private final List<Runnable> cleanUps = new ArrayList<>();
  private Path file = Path.of("");
  private Path folder = Path.of("");
  private @Nullable Project shown;

  protected SessionEditor() {}

  /** Makes the widgets, once. */
  protected abstract Control createContent(Composite parent, FormToolkit toolkit);

  /** Shows a file that has been read, or read again. */
  protected abstract void show(Project project);

  /** The model has changed, in this file or another. */
  protected abstract void refresh();

  /** Selects an element of this file, and brings it into view. */
  public abstract void reveal(EObject element);

  /** Whether {@link #reveal} should be told of an element that is selected elsewhere. */
  public boolean canShow(EObject element) {
    return Services.session().holds(element)
        && shows(Set.of(ProjectFiles.fileOf(element).orElseThrow()));
  }

  public final Path file() {
    return file;
  }

  /** Whether a change to these files can be seen here, so that an undo need open nothing else. */
  public boolean shows(Collection<Path> files) {
    return files.contains(file);
  }

  /** The folder of its project. */
  public final Path folder() {
    return folder;
  }

  public final IProject workspaceProject() {
    return ((IFileEditorInput) getEditorInput()).getFile().getProject();
  }

  /** Runs when the editor closes. */
  protected final void onDispose(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IFileEditorInput member)
        || !Projects.all().contains(member.getFile().getProject())) {
      throw new PartInitException(Messages.get("editor.noProject", input.getName()));
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    file = Projects.pathOf(member.getFile());
    folder = Projects.folder(workspaceProject());
    Services.editors().opened(this);
    Services.session().open(List.of(file));
  }

  @Override
  public String getTitleToolTip() {
    return file.toString();
  }

  @Override
  public final void createPartControl(Composite parent) {
    var toolkit = new FormToolkit(parent.getDisplay());
    onDispose(toolkit::dispose);
    var book = new PageBook(parent, SWT.NONE);
    Control content = createContent(book, toolkit);
    var unreadable = new Lazy<>(() -> new UnreadablePage(book, toolkit, this));
    Runnable update =
        () -> {
          Optional<Project> project = Services.session().project(file);
          Optional.ofNullable(Services.session().unreadable().get(file))
              .ifPresent(fault -> unreadable.get().show(fault));
          book.showPage(project.isPresent() ? content : unreadable.get().control());
          project.ifPresent(this::update);
        };
    update.run();
    onDispose(Services.session().listen(event -> follow(event, update)));
    onDispose(new SelectionFollower(this));
    var undo = new UndoRedoActionGroup(getSite(), Services.session().undoContext(), false);
    onDispose(undo::dispose);
    shareActionBars(undo);
  }

  /** Editors of one kind share their action bars, so each fills them when it becomes active. */
  private void shareActionBars(ActionGroup actions) {
    IActionBars bars = getEditorSite().getActionBars();
    var listener =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            if (part.getPart(false) == SessionEditor.this) {
              actions.fillActionBars(bars);
              bars.updateActionBars();
            }
          }
        };
    actions.fillActionBars(bars);
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(listener);
    onDispose(() -> page.removePartListener(listener));
  }

  private void update(Project project) {
    if (project == shown) {
      refresh();
    } else {
      shown = project;
      show(project);
    }
  }

  private void follow(SessionEvent event, Runnable update) {
    if (event.kind() != SessionEvent.Kind.TYPED && event.kind() != SessionEvent.Kind.SAVED) {
      update.run();
    }
    if (event.kind() == SessionEvent.Kind.REPLAYED) {
      event
          .subject()
          .filter(subject -> EcoreUtil.getRootContainer(subject) == shown)
          .ifPresent(this::reveal);
    }
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public void gotoMarker(IMarker marker) {
    Services.session()
        .find(file, marker.getAttribute(Markers.FRAGMENT, ""))
        .ifPresent(this::reveal);
  }

  @Override
  public Saveable[] getSaveables() {
    return new Saveable[] {new ProjectSaveable(folder)};
  }

  @Override
  public Saveable[] getActiveSaveables() {
    return getSaveables();
  }

  @Override
  public boolean isDirty() {
    return Services.session().isDirty(folder);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    new ProjectSaveable(folder).doSave(monitor);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("isSaveAsAllowed() is false");
  }

  @Override
  public void dispose() {
    cleanUps.forEach(Runnable::run);
    Services.editors().closed(this);
    super.dispose();
  }
}
