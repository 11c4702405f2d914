package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Cable;
import org.keelwind.model.LineType;
import org.keelwind.model.Project;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.form.ElementForm;
import org.keelwind.ui.session.ModelEdits;

/** The elements of a file as a tree, and the selected one as a form. */
public final class TreeFormEditor extends SessionEditor {
  public static final String ID = "org.keelwind.ui.editor";

  private record Parts(
      ElementTree elements, TreeViewer tree, TreeActions actions, ElementForm form) {}

  private @Nullable Parts parts;

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  public ElementForm form() {
    return parts().form;
  }

  @Override
  protected Control createContent(Composite parent, FormToolkit toolkit) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = toolkit.createComposite(sash);
    Theme.markPage(left);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    var buttons = new ToolBar(left, SWT.FLAT);
    toolkit.adapt(buttons);
    var elements = new ElementTree(left, () -> Services.checks().findings(workspaceProject()));
    TreeViewer tree = elements.viewer();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    var form = new ElementForm(sash, toolkit, Services.session(), folder());
    sash.setWeights(24, 76);
    parts =
        new Parts(
            elements,
            tree,
            new TreeActions(tree, buttons, new ModelEdits(Services.session())),
            form);
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof EObject selected) {
            form.show(selected);
          }
        });
    tree.addDoubleClickListener(
        event -> {
          Object clicked = tree.getStructuredSelection().getFirstElement();
          if (clicked != null) {
            tree.setExpandedState(clicked, !tree.getExpandedState(clicked));
          }
        });
    getSite().setSelectionProvider(new RowSelection(tree, sash));
    onDispose(Services.checks().listen(project -> showChecks()));
    return sash;
  }

  private void showChecks() {
    if (!Services.checks().isStale(workspaceProject())) {
      form().showChecks(Services.checks().findings(workspaceProject()));
      updateTree();
    }
  }

  private void updateTree() {
    Optional<Project> project = Services.session().project(file());
    if (project.isPresent()) {
      parts().elements.update(List.of(project.get()));
    }
  }

  /** A file that was read again keeps its selection and its open branches. */
  @Override
  protected void show(Project project) {
    TreeViewer tree = parts().tree;
    Object[] selected = twins(tree.getStructuredSelection().toArray());
    Object[] expanded = twins(tree.getExpandedElements());
    form().discard();
    form().showChecks(Services.checks().findings(workspaceProject()));
    updateTree();
    tree.setExpandedElements(expanded);
    tree.expandToLevel(project, 1);
    tree.setSelection(
        new StructuredSelection(selected.length > 0 ? selected[0] : mainPart(project)), true);
  }

  /** A file that is about one turbine, floater, mooring or site opens at that. */
  private EObject mainPart(Project project) {
    List<EObject> main =
        project.eContents().stream()
            .filter(part -> !(part instanceof LineType || part instanceof Cable))
            .toList();
    if (main.size() != 1 || project.getLayout() != null) {
      return project;
    }
    return main.get(0);
  }

  private Object[] twins(Object[] earlier) {
    return Stream.of(earlier)
        .map(EObject.class::cast)
        .filter(object -> object.eResource() != null)
        .flatMap(
            object ->
                Services.session().find(file(), object.eResource().getURIFragment(object)).stream())
        .toArray();
  }

  @Override
  protected void refresh() {
    TreeViewer tree = parts().tree;
    updateTree();
    if (tree.getSelection().isEmpty()) {
      Services.session().project(file()).ifPresent(this::reveal);
    }
    parts().actions.update();
    form().refresh();
  }

  @Override
  public void reveal(EObject element) {
    if (canShow(element)) {
      updateTree();
      parts().tree.setSelection(new StructuredSelection(element), true);
    }
  }

  @Override
  public void setFocus() {
    Tree tree = parts().tree.getTree();
    if (!tree.setFocus()) {
      tree.getParent().getParent().getParent().setFocus(); // the page of an unreadable file
    }
  }
}
