package org.keelwind.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** The menu bar. Plug-ins add to a menu at its {@code additions}. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IMenuManager file = menu(bar, "file");
    file.add(new RunAction("menu.openProject", this::chooseProject));
    group(file, ActionFactory.SAVE, ActionFactory.SAVE_ALL);
    group(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    file.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    file.add(new RunAction("menu.restart", () -> window.getWorkbench().restart()));
    group(file, ActionFactory.QUIT);

    IMenuManager edit = menu(bar, "edit");
    group(edit, ActionFactory.UNDO, ActionFactory.REDO);
    edit.add(new Separator());
    // As commands, which the workbench hands to whichever text field has the focus.
    for (ActionFactory clipboard :
        List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)) {
      edit.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(
                  window,
                  clipboard.getId(),
                  clipboard.getCommandId(),
                  CommandContributionItem.STYLE_PUSH)));
    }
    edit.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));

    IMenuManager design = menu(bar, "design");
    design.add(new RunAction("menu.checkAgain", Menus::checkAgain));
    design.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));

    IMenuManager views = menu(bar, "window");
    var show = new MenuManager(Messages.get("menu.showView"));
    show.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    views.add(show);
    group(views, ActionFactory.RESET_PERSPECTIVE, ActionFactory.PREFERENCES);

    group(menu(bar, "help"), ActionFactory.ABOUT);
  }

  /** The ids are Keelwind's own, so that the platform's IDE bundles find no place for theirs. */
  private static IMenuManager menu(IMenuManager bar, String name) {
    var menu = new MenuManager(Messages.get("menu." + name), "org.keelwind.ui." + name);
    bar.add(menu);
    return menu;
  }

  private void group(IMenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IAction action = factory.create(window);
      register(action);
      menu.add(action);
    }
  }

  private static void checkAgain() {
    Services.disk().catchUp();
    Projects.all().forEach(Services.checks()::recheck);
  }

  private void chooseProject() {
    var dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*." + ProjectFiles.EXTENSION});
    Optional.ofNullable(dialog.open()).ifPresent(chosen -> open(window, Path.of(chosen)));
  }

  static void open(IWorkbenchWindow window, Path named) {
    try {
      ProjectOpener.open(window.getActivePage(), named);
    } catch (CoreException | IOException e) {
      Services.refuse("open.failed", e);
    }
  }
}
