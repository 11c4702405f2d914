package org.keelwind.ui.app;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;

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
    add(file, Commands.NEW_PROJECT, Commands.OPEN_PROJECT, Commands.OPEN_EXAMPLE, Commands.IMPORT);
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
    add(design, Commands.CHECK_AGAIN, Commands.QUICK_FIX, Commands.REPORT);
    design.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));

    IMenuManager views = menu(bar, "window");
    views.add(submenu("menu.showView", this::fillViews));
    views.add(submenu("menu.theme", Menus::fillThemes));
    group(views, ActionFactory.RESET_PERSPECTIVE);

    IMenuManager help = menu(bar, "help");
    add(help, Commands.WELCOME, Commands.PLUG_INS);
    group(help, ActionFactory.ABOUT);
  }

  private static MenuManager submenu(String key, IMenuListener filler) {
    var menu = new MenuManager(Messages.get(key));
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu;
  }

  /** Keelwind's views and its plug-ins', without the platform's Tasks, Bookmarks and the like. */
  private void fillViews(IMenuManager menu) {
    Stream.of(window.getWorkbench().getViewRegistry().getViews())
        .filter(view -> !view.getId().startsWith("org.eclipse."))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .forEach(
            view ->
                menu.add(
                    new RunAction(view.getLabel(), view.getImageDescriptor(), () -> show(view))));
  }

  private void show(IViewDescriptor view) {
    try {
      window.getActivePage().showView(view.getId());
    } catch (PartInitException e) {
      Services.refuse("open.failed", e);
    }
  }

  private static void fillThemes(IMenuManager menu) {
    for (Theme theme : Theme.values()) {
      var action = new RunAction("theme." + theme.name().toLowerCase(Locale.ROOT), theme::choose);
      action.setChecked(theme == Theme.current());
      menu.add(action);
    }
  }

  private void add(IMenuManager menu, Commands... commands) {
    for (Commands command : commands) {
      IAction action = command.action(window);
      register(action);
      menu.add(action);
    }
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
}
