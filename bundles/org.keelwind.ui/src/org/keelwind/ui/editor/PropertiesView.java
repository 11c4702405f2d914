package org.keelwind.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.form.ElementForm;
import org.keelwind.ui.workspace.Projects;

/** The fields of the element that is selected in any editor or view. */
public final class PropertiesView extends ViewPart {
  public static final String ID = "org.keelwind.ui.properties";

  private final Map<Path, ElementForm> forms = new HashMap<>();
  private Optional<ElementForm> form = Optional.empty();
  private @Nullable PageBook book;

  /** Empty while no one element is selected. */
  public Optional<ElementForm> form() {
    return form;
  }

  @Override
  public void createPartControl(Composite parent) {
    var toolkit = new FormToolkit(parent.getDisplay());
    var pages = new PageBook(parent, SWT.NONE);
    book = pages;
    pages.addDisposeListener(event -> toolkit.dispose());
    Composite blank = toolkit.createComposite(pages);
    Theme.markPage(blank);
    GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(blank);
    Label hint = toolkit.createLabel(blank, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(hint);
    Ink.QUIET.paint(hint);
    Following.start(
        this,
        pages,
        selected -> {
          Optional<EObject> one =
              selected.stream().findFirst().filter(first -> selected.size() == 1);
          Optional<IProject> project = one.flatMap(ProjectFiles::fileOf).flatMap(Projects::holding);
          Optional<ElementForm> next =
              project
                  .map(Projects::folder)
                  .map(
                      folder ->
                          forms.computeIfAbsent(
                              folder,
                              key ->
                                  new ElementForm(
                                      pages,
                                      toolkit,
                                      Services.session(),
                                      folder,
                                      ElementForm.Style.COMPACT)));
          form.filter(last -> !next.equals(form)).ifPresent(ElementForm::discard);
          form = next;
          next.ifPresent(
              shown -> {
                shown.show(one.orElseThrow());
                shown.showChecks(Services.checks().findings(project.orElseThrow()));
                shown.refresh();
              });
          hint.setText(
              selected.size() > 1
                  ? Messages.get("properties.several", selected.size())
                  : Messages.get("properties.none"));
          pages.showPage(next.map(ElementForm::control).orElse(blank));
        });
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(book).setFocus();
  }
}
