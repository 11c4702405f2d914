package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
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
import org.keelwind.model.Project;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.ProjectChecks;
import org.keelwind.ui.form.ElementForm;
import org.keelwind.ui.session.ModelEdits;

/** The elements of a file as a tree, and the selected one as a form. */
public final class TreeFormEditor extends SessionEditor {
  public static final String ID = "org.keelwind.ui.editor";

  private record Parts(TreeViewer tree, TreeActions actions, ElementForm form) {}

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
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    var buttons = new ToolBar(left, SWT.FLAT);
    toolkit.adapt(buttons);
    var tree = new TreeViewer(left, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    tree.setUseHashlookup(true);
    tree.setContentProvider(new ElementContent());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    var form = new ElementForm(sash, toolkit, Services.session(), folder());
    sash.setWeights(30, 70);
    parts =
        new Parts(tree, new TreeActions(tree, buttons, new ModelEdits(Services.session())), form);
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof EObject selected) {
            form.show(selected);
            showChecks();
          }
        });
    tree.addDoubleClickListener(
        event -> {
          Object clicked = tree.getStructuredSelection().getFirstElement();
          if (clicked != null) {
            tree.setExpandedState(clicked, !tree.getExpandedState(clicked));
          }
        });
    getSite().setSelectionProvider(tree);
    onDispose(Services.checks().listen(project -> showChecks()));
    return sash;
  }

  private void showChecks() {
    if (!Services.checks().isStale(workspaceProject())) {
      form()
          .showChecks(
              Services.checks()
                  .latest(workspaceProject())
                  .map(ProjectChecks::checks)
                  .orElse(List.of()));
    }
  }

  /** A file that was read again keeps its selection and its open branches. */
  @Override
  protected void show(Project project) {
    TreeViewer tree = parts().tree;
    Object[] selected = twins(tree.getStructuredSelection().toArray());
    Object[] expanded = twins(tree.getExpandedElements());
    form().discard();
    tree.setInput(List.of(project));
    tree.setExpandedElements(expanded);
    tree.expandToLevel(project, 1);
    tree.setSelection(new StructuredSelection(selected.length > 0 ? selected[0] : project), true);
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
    tree.refresh();
    if (tree.getSelection().isEmpty()) {
      Services.session().project(file()).ifPresent(this::reveal);
    }
    parts().actions.update();
    form().refresh();
  }

  @Override
  public void reveal(EObject element) {
    parts().tree.setSelection(new StructuredSelection(element), true);
    parts().tree.expandToLevel(element, 1);
  }

  @Override
  public void setFocus() {
    Tree tree = parts().tree.getTree();
    if (!tree.setFocus()) {
      tree.getParent().getParent().getParent().setFocus(); // the page of an unreadable file
    }
  }
}
