package org.keelwind.ui.start;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Background;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.workspace.ProjectOpener;

/** Makes a project from a template, or a copy of an example, and opens it. */
public final class StarterWizard extends Wizard {
  private final StarterPage page;
  private Optional<Path> made = Optional.empty();
  private boolean copying;

  private StarterWizard(Starter first) {
    page = new StarterPage(first);
    setWindowTitle(Messages.get(first.isTemplate() ? "new.title" : "example.title"));
    setDefaultPageImageDescriptor(Icons.named("banner"));
  }

  /** Offers the templates or the examples, whichever this is one of. */
  public static void open(Shell shell, Starter first) {
    var wizard = new StarterWizard(first);
    var dialog = new WizardDialog(shell, wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
    wizard.made.ifPresent(ProjectOpener::openOrTell);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    if (copying) {
      return false;
    }
    Path folder = page.destination().folder();
    Starter starter = page.chosen();
    page.destination().remember();
    copying = true;
    try {
      made = Optional.of(Background.await(() -> starter.copyTo(folder)));
    } catch (InputException e) {
      page.setErrorMessage(e.getMessage());
    } finally {
      copying = false;
    }
    return made.isPresent();
  }

  @Override
  public boolean performCancel() {
    return !copying;
  }
}
