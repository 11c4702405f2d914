package org.keelwind.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;

/** Names the files to import. */
final class FilesPage extends WizardPage {
  private final ImportWizard wizard;
  private List<Path> files = List.of();

  FilesPage(ImportWizard wizard) {
    super("files", Messages.get("import.files.heading"), null);
    this.wizard = wizard;
    setDescription(Messages.get("import.files.help"));
    setPageComplete(false);
  }

  List<Path> files() {
    return files;
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = PathField.grid(parent);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.TOP)
        .applyTo(PathField.label(grid, "import.files"));
    var text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(480, 110).applyTo(text);
    text.addListener(SWT.Modify, event -> take(text.getText()));
    text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    var add = new Button(grid, SWT.PUSH);
    add.setText(Messages.get("path.browse"));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(add);
    add.addListener(SWT.Selection, event -> browse(text));
    new Label(grid, SWT.NONE);
    var formats = new Label(grid, SWT.WRAP);
    formats.setText(
        Messages.literal(
            Messages.get(
                "import.formats",
                PlugIns.installed().importers().stream()
                    .map(importer -> "•  " + importer.name())
                    .collect(Collectors.joining("\n")))));
    GridDataFactory.fillDefaults().span(2, 1).hint(480, SWT.DEFAULT).applyTo(formats);
    Ink.QUIET.paint(formats);
    setControl(grid);
    text.setFocus();
  }

  private void browse(Text text) {
    var dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(Messages.get("path.file"));
    if (dialog.open() != null) {
      text.setText(
          Stream.concat(
                  text.getText().lines().filter(line -> !line.isBlank()),
                  Stream.of(dialog.getFileNames())
                      .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString()))
              .collect(Collectors.joining("\n")));
    }
  }

  private void take(String typed) {
    files = typed.lines().flatMap(line -> PathField.parse(line).stream()).toList();
    Optional<Path> missing = files.stream().filter(file -> !Files.exists(file)).findFirst();
    setErrorMessage(missing.map(file -> Messages.get("import.missing", file)).orElse(null));
    setPageComplete(!files.isEmpty() && missing.isEmpty());
  }

  @Override
  public boolean canFlipToNextPage() {
    return isPageComplete();
  }

  @Override
  public @Nullable IWizardPage getNextPage() {
    return wizard.afterFiles().orElse(null);
  }
}
