package org.keelwind.ui.layout;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Check;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.checks.ProjectChecks;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.editor.TreeFormEditor;
import org.keelwind.ui.layout.canvas.Board;
import org.keelwind.ui.layout.farm.FarmPlan;
import org.keelwind.ui.layout.floater.FloaterDrawing;
import org.keelwind.ui.layout.profile.MooringProfile;
import org.keelwind.ui.layout.sheet.Drawing;
import org.keelwind.ui.layout.sheet.Findings;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Words;
import org.keelwind.ui.layout.solid.UnitView;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.workspace.Projects;

/** The drawings of a project, one on each tab. */
public final class DrawingEditor extends SessionEditor implements Host, IPersistableEditor {
  public static final String ID = "org.keelwind.ui.layout.editor";

  private static final String TAB = "drawing";

  private record Parts(
      CTabFolder tabs,
      Composite sheet,
      SettingsBar settings,
      Palette palette,
      Board board,
      DrawingOutline outline,
      DrawingActions actions) {}

  private final List<Drawing> drawings =
      List.of(
          new FarmPlan(this),
          FloaterDrawing.plan(this),
          FloaterDrawing.elevation(this),
          new MooringProfile(this),
          new UnitView(this));
  private final ModelSelection selection = new ModelSelection(this::select);
  private @Nullable Parts parts;
  private Drawing first = drawings.get(0);
  private List<Project> projects = List.of();
  private int revision;

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  public Board board() {
    return parts().board;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(
        site,
        input instanceof IFileEditorInput member ? new DrawingInput(member.getFile()) : input);
  }

  @Override
  protected Control createContent(Composite parent, FormToolkit toolkit) {
    var tabs = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    toolkit.adapt(tabs);
    Composite sheet = toolkit.createComposite(tabs);
    Theme.markPage(sheet);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(sheet);
    for (Drawing one : drawings) {
      var tab = new CTabItem(tabs, SWT.NONE);
      tab.setText(Words.get("drawing." + one.id()));
      tab.setControl(sheet);
    }
    var settings = new SettingsBar(sheet, toolkit, this::redraw);
    Composite middle = toolkit.createComposite(sheet);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(middle);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
    var outline = new DrawingOutline(middle, selection, this::redraw);
    var board = new Board(middle, this, first, this::openForm);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(board.canvas());
    var palette = new Palette(sheet, board);
    toolkit.adapt(palette.control(), false, false);
    var actions = new DrawingActions(board, getSite(), folder(), this::openForm);
    Control buttons = actions.buttons(tabs);
    tabs.setTopRight(buttons);
    tabs.setTabHeight(
        Math.max(tabs.getTabHeight(), buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
    parts = new Parts(tabs, sheet, settings, palette, board, outline, actions);
    tabs.addListener(
        SWT.Selection,
        event -> {
          List<EObject> selected = List.copyOf(selected());
          showDrawing(drawings.get(tabs.getSelectionIndex()).id());
          turnTo(selected);
          // The folder goes on to focus the first list, whose choice the arrow keys would change.
          tabs.getDisplay()
              .asyncExec(
                  () -> {
                    if (!tabs.isDisposed()) {
                      board.canvas().setFocus();
                    }
                  });
        });
    board.onSelection(this::selectionChanged);
    board.canvas().addListener(SWT.FocusIn, event -> actions.update());
    board.canvas().addListener(SWT.FocusOut, event -> revealInForms());
    getSite().setSelectionProvider(selection);
    ISelectionListener follower = this::follow;
    getSite().getPage().addPostSelectionListener(follower);
    onDispose(() -> getSite().getPage().removePostSelectionListener(follower));
    onDispose(
        Services.checks()
            .listen(
                project -> {
                  if (project.equals(workspaceProject())) {
                    markFindings();
                  }
                }));
    showDrawing(first.id());
    return tabs;
  }

  /** Turns to a tab: farm, plan, elevation, profile or solid. */
  public void showDrawing(String id) {
    Drawing next = drawings.stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
    parts().tabs.setSelection(drawings.indexOf(next));
    board().show(next);
    parts().palette.fill();
    parts().settings.fill(board(), parts().outline.toggle());
    parts().sheet.layout(true, true);
    redraw();
    board().canvas().setFocus();
  }

  /** Has the drawing in view show some elements, as far as it can. */
  void turnTo(List<EObject> elements) {
    elements.stream().findFirst().ifPresent(board().drawing()::turnTo);
    redraw();
    board().select(elements);
    board().revealSelection();
  }

  private void select(List<EObject> elements) {
    if (!selected().equals(new HashSet<>(elements))) {
      turnTo(elements);
    }
  }

  private void follow(IWorkbenchPart part, ISelection theirs) {
    List<EObject> elements = ModelSelection.elementsOf(theirs);
    if (part != this
        && !elements.isEmpty()
        && projects.contains(EcoreUtil.getRootContainer(elements.get(0)))) {
      select(elements);
    }
  }

  private void selectionChanged() {
    selection.publish(board().selected(), board().drawing().subject().value());
    board().say("");
    board().redraw();
    passSelectionOn();
  }

  private void passSelectionOn() {
    parts().actions.update();
    parts().outline.show(board().scene(), revision);
  }

  /** The form editors catch up when the drawing is left, which keeps clicking in it quick. */
  private void revealInForms() {
    selected().stream()
        .findFirst()
        .ifPresent(
            element -> {
              for (IEditorReference other : getSite().getPage().getEditorReferences()) {
                if (other.getEditor(false) instanceof SessionEditor form
                    && !(form instanceof DrawingEditor)
                    && ProjectFiles.fileOf(element).equals(Optional.of(form.file()))) {
                  form.reveal(element);
                }
              }
            });
  }

  private void openForm(EObject element) {
    try {
      IFile member =
          Projects.member(workspaceProject(), ProjectFiles.fileOf(element).orElseThrow());
      if (IDE.openEditor(getSite().getPage(), member, TreeFormEditor.ID)
          instanceof SessionEditor form) {
        form.reveal(element);
      }
    } catch (CoreException e) {
      Services.refuse("open.failed", e);
    }
  }

  private void markFindings() {
    board()
        .mark(
            Findings.of(
                Services.checks()
                    .latest(workspaceProject())
                    .map(ProjectChecks::checks)
                    .orElse(List.of()),
                this));
    if (board().drawing() instanceof MooringProfile) {
      redraw(); // its colours are those of the checks
    }
  }

  @Override
  public void redraw() {
    if (parts != null && !board().canvas().isDisposed()) {
      board().redraw();
      if (!board().selected().equals(selected())) {
        selectionChanged();
      }
      selection.publish(board().selected(), board().drawing().subject().value());
      parts().settings.update();

      passSelectionOn();
    }
  }

  @Override
  public void refit() {
    redraw();
    board().fit();
  }

  @Override
  protected void show(Project project) {
    refresh();
    markFindings();
  }

  @Override
  protected void refresh() {
    revision++;
    projects =
        Services.session().filesOf(folder()).stream()
            .sorted()
            .sorted(Comparator.comparing(path -> !path.equals(file())))
            .flatMap(path -> Services.session().project(path).stream())
            .toList();
    redraw();
  }

  @Override
  public void reveal(EObject element) {
    select(List.of(element));
  }

  @Override
  public boolean shows(Collection<Path> files) {
    return !Collections.disjoint(files, Services.session().filesOf(folder()));
  }

  @Override
  public List<Project> projects() {
    return projects;
  }

  @Override
  public Set<EObject> selected() {
    return selection.elements();
  }

  @Override
  public int revision() {
    return revision;
  }

  @Override
  public Snapshot snapshot() {
    return Snapshot.of(Services.session(), folder());
  }

  @Override
  public Map<?, Double> dragged() {
    return board().pending().values();
  }

  @Override
  public Optional<List<Check>> checks() {
    return Services.checks()
        .latest(workspaceProject())
        .filter(latest -> !Services.checks().isStale(workspaceProject()))
        .map(ProjectChecks::checks);
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(TAB, board().drawing().id());
  }

  @Override
  public void restoreState(IMemento memento) {
    drawings.stream()
        .filter(one -> one.id().equals(memento.getString(TAB)))
        .forEach(one -> first = one);
  }

  @Override
  public void setFocus() {
    if (!board().canvas().setFocus()) {
      parts().tabs.getParent().setFocus(); // the page of an unreadable file
    }
  }
}
