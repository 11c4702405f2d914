package org.keelwind.ui.imports;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.editor.ElementTree;
import org.keelwind.ui.start.Destination;

/** Shows what an import gives and what it dropped or assumed, and asks where it goes. */
final class PreviewPage extends WizardPage {
  private record Widgets(
      ElementTree tree, Text notes, Button toOpen, Button toNew, Destination destination) {}

  private @Nullable Widgets widgets;

  PreviewPage() {
    super("preview", Messages.get("import.preview.heading"), null);
    setDescription(Messages.get("import.preview.help"));
  }

  private Widgets widgets() {
    return Objects.requireNonNull(widgets);
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = PathField.grid(parent);
    var pair = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(pair);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(pair);
    PathField.label(pair, "import.preview.parts");
    PathField.label(pair, "import.preview.notes");
    var tree = new ElementTree(pair, () -> Findings.NONE);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(260, 220)
        .applyTo(tree.viewer().getControl());
    var notes = new Text(pair, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(460, 220).applyTo(notes);
    widgets =
        new Widgets(tree, notes, radio(grid), radio(grid), new Destination(grid, this::validate));
    widgets.toNew.setText(Messages.get("import.toNew"));
    setControl(grid);
  }

  private Button radio(Composite grid) {
    var button = new Button(grid, SWT.RADIO);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> validate());
    return button;
  }

  /** The offer is what adding it to the open project would do; empty if it cannot be added. */
  void show(ImportDraft draft, Optional<String> offer) {
    Widgets parts = widgets();
    parts.tree.update(ElementTree.parts(List.of(draft.project())));
    if (draft.data().isPresent()) {
      parts.tree.viewer().expandAll();
    }
    parts.notes.setText(
        draft.notes().isEmpty()
            ? Messages.get("import.preview.nothing")
            : draft.notes().stream()
                .map(Messages::capitalised)
                .collect(Collectors.joining("\n\n")));
    parts.toOpen.setText(offer.orElse(Messages.get("import.noProject")));
    parts.toOpen.setEnabled(offer.isPresent());
    parts.toOpen.setSelection(offer.isPresent() && draft.data().isPresent());
    parts.toNew.setSelection(!parts.toOpen.getSelection());
    parts.destination.propose(ImportWizard.stem(draft));
    validate();
  }

  /** Empty if it goes into the open project. */
  Optional<Destination> destination() {
    return Optional.of(widgets().destination).filter(any -> widgets().toNew.getSelection());
  }

  private void validate() {
    Optional<String> objection = destination().flatMap(Destination::objection);
    widgets().destination.setEnabled(destination().isPresent());
    setErrorMessage(objection.orElse(null));
    setPageComplete(objection.isEmpty());
  }
}
