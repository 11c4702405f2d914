package org.keelwind.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.start.WelcomeEditor;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** Starts and ends the workbench. */
final class KeelwindAdvisor extends WorkbenchAdvisor {
  private static final int WIDTH = 1440;
  private static final int HEIGHT = 920;
  private static final int TITLE_BAR = 24;

  private final Optional<Path> project;

  KeelwindAdvisor(Optional<Path> project) {
    this.project = project;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height - TITLE_BAR)));
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Projects.all().stream()
        .filter(earlier -> !isWanted(Projects.folder(earlier)))
        .forEach(earlier -> ProjectOpener.close(window.getActivePage(), earlier));
    Services.disk().catchUp();
    Projects.all().forEach(Services.checks()::recheck);
    if (project.isEmpty() && Projects.all().isEmpty()) {
      WelcomeEditor.open(window.getActivePage());
    }
    window
        .getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              project.ifPresent(ProjectOpener::openOrTell);
              Services.recovery().offer();
            });
  }

  /** A named project opens alone, so that Problems holds no findings of the last run's. */
  private boolean isWanted(Path folder) {
    try {
      return project.isEmpty()
          ? Files.isDirectory(folder)
          : folder.equals(ProjectOpener.folderOf(project.get()));
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void postShutdown() {
    Services.stop();
    try {

      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Services.log(Messages.get("log.workspace"), e);
    }
  }
}
