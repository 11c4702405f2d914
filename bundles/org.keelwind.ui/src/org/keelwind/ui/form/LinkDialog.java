package org.keelwind.ui.form;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Background;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.ElementLabels;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;

/** Links a part that is defined in another file, which may lie anywhere. */
public final class LinkDialog extends TitleAreaDialog {
  private final EObject owner;
  private final EReference reference;
  private Path file = Path.of("");
  private Optional<EObject> chosen = Optional.empty();

  public LinkDialog(Shell parent, EObject owner, EReference reference) {
    super(parent);
    this.owner = owner;
    this.reference = reference;
    setHelpAvailable(false);
  }

  /** Whether the link leads to something that a file holds at its top. */
  static boolean suits(EReference reference) {
    return Literals.PROJECT.getEAllContainments().stream()
        .anyMatch(place -> place.getEType() == reference.getEType());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Messages.get("link.title"));
    setTitle(Messages.get("link.heading", Elements.words(reference.getEType())));
    setMessage(Messages.get("link.help"));
    Composite area = PathField.grid((Composite) super.createDialogArea(parent));
    PathField path = PathField.ofFile(area, "link.file", "*." + ProjectFiles.EXTENSION);
    PathField.label(area, "link.part");
    var parts = new TableViewer(area, SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(420, 180)
        .applyTo(parts.getControl());
    parts.setContentProvider(ArrayContentProvider.getInstance());
    parts.setLabelProvider(new DelegatingStyledCellLabelProvider(new ElementLabels()));
    parts.addSelectionChangedListener(event -> choose(parts));
    parts.addDoubleClickListener(event -> okPressed());
    path.onChange(() -> list(path, parts));
    return area;
  }

  private void choose(TableViewer parts) {
    chosen = Optional.ofNullable((EObject) parts.getStructuredSelection().getFirstElement());
    getButton(OK).setEnabled(chosen.isPresent());
  }

  private void list(PathField path, TableViewer parts) {
    parts.setInput(List.of());
    choose(parts);
    setErrorMessage(null);
    Optional<Path> named = path.path().filter(Files::isRegularFile);
    try {
      if (named.isPresent()) {
        Project project = Background.await(() -> ProjectFiles.load(named.get()));
        if (!parts.getControl().isDisposed() && path.path().equals(named)) {
          file = named.get();
          show(
              project.eContents().stream().filter(reference.getEType()::isInstance).toList(),
              parts);
        }
      }
    } catch (InputException e) {
      if (!parts.getControl().isDisposed()) {
        setErrorMessage(e.getMessage());
      }
    }
  }

  private void show(List<EObject> found, TableViewer parts) {
    parts.setInput(found);
    if (found.isEmpty()) {
      setErrorMessage(Messages.get("link.none", Elements.words(reference.getEType())));
    } else {
      parts.setSelection(new StructuredSelection(found.get(0)));
    }
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, Messages.get("link.ok"), true).setEnabled(false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    Session session = Services.session();
    session.open(List.of(file));
    Optional<EObject> target =
        chosen
            .flatMap(part -> session.find(file, part.eResource().getURIFragment(part)))
            .filter(reference.getEType()::isInstance);
    if (target.isEmpty() || !session.holds(owner)) {
      setErrorMessage(Messages.get("link.gone"));
      return;
    }
    new ModelEdits(session).set(owner, reference, target.get());
    super.okPressed();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
