package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Session;

/** The whole design of the active editor's project, across its files. */
public final class OutlineView extends ViewPart {
  public static final String ID = "org.keelwind.ui.outline";

  private @Nullable ElementTree tree;

  public TreeViewer viewer() {
    return Objects.requireNonNull(tree).viewer();
  }

  private Optional<SessionEditor> editor() {
    return getSite().getPage().getActiveEditor() instanceof SessionEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  @Override
  public void createPartControl(Composite parent) {
    tree =
        new ElementTree(
            parent,
            () ->
                editor()
                    .map(editor -> Services.checks().findings(editor.workspaceProject()))
                    .orElse(Findings.NONE));
    getSite().setSelectionProvider(viewer());
    viewer()
        .addOpenListener(
            event ->
                Selections.elements(event.getSelection()).stream()
                    .findFirst()
                    .ifPresent(OpenEditors::show));
    Following.start(this, parent, this::update);
  }

  private void update(List<EObject> selected) {
    Session session = Services.session();
    List<Project> files =
        editor().stream()
            .flatMap(editor -> session.filesOf(editor.folder()).stream())
            .sorted()
            .flatMap(file -> session.project(file).stream())
            .toList();
    Objects.requireNonNull(tree).update(ElementTree.parts(files));
    if (getSite().getPage().getActivePart() != this && !selected.equals(Selections.of(this))) {
      viewer().setSelection(new StructuredSelection(selected), true);
    }
  }

  @Override
  public void setFocus() {
    viewer().getControl().setFocus();
  }
}
