package org.keelwind.ui.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.ProblemsView;
import org.keelwind.ui.imports.ImportWizard;
import org.keelwind.ui.plugins.PlugInsDialog;
import org.keelwind.ui.start.Starter;
import org.keelwind.ui.start.StarterWizard;
import org.keelwind.ui.start.WelcomeEditor;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** What Keelwind's own commands do. Their names and keys are in {@code plugin.xml}. */
public enum Commands {
  NEW_PROJECT(
      "newProject", window -> StarterWizard.open(window.getShell(), Starter.templates().get(0))),
  OPEN_PROJECT("openProject", Commands::chooseProject),
  OPEN_EXAMPLE(
      "openExample", window -> StarterWizard.open(window.getShell(), Starter.examples().get(0))),
  IMPORT("import", ImportWizard::open),
  CHECK_AGAIN("checkAgain", window -> checkAgain()),
  QUICK_FIX("quickFix", Commands::quickFix),
  PLUG_INS("plugIns", PlugInsDialog::open),
  REPORT("report", ReportAction::run),
  WELCOME("welcome", window -> WelcomeEditor.open(window.getActivePage()));

  private final String key;
  private final Consumer<IWorkbenchWindow> body;

  Commands(String key, Consumer<IWorkbenchWindow> body) {
    this.key = key;
    this.body = body;
  }

  public String id() {
    return "org.keelwind.ui." + key;
  }

  public void run(IWorkbenchWindow window) {
    body.accept(window);
  }

  IAction action(IWorkbenchWindow window) {
    var action = new RunAction("menu." + key, () -> run(window));
    action.setId(id());
    action.setActionDefinitionId(id());
    return action;
  }

  private static void checkAgain() {
    Services.disk().catchUp();
    Projects.all().forEach(Services.checks()::recheckAll);
  }

  private static void chooseProject(IWorkbenchWindow window) {
    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText(Messages.get("open.title"));
    dialog.setFilterExtensions(new String[] {"*." + ProjectFiles.EXTENSION});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(ProjectOpener::openOrTell);
  }

  private static void quickFix(IWorkbenchWindow window) {
    try {
      ((ProblemsView)
              window.getActivePage().showView(ProblemsView.ID, null, IWorkbenchPage.VIEW_VISIBLE))
          .quickFix();
    } catch (CoreException e) {
      Services.refuse("fix.title", e);
    }
  }
}
