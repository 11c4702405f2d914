package org.keelwind.ui.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.keelwind.launcher.PlugInFolders;
import org.keelwind.ui.Messages;

/** {@code keelwind ide}. The launcher script passes its settings as system properties. */
public final class Application implements IApplication {
  private static final Integer BAD_USAGE = 2;
  private static final int MAX_WORKSPACES = 20;

  @Override
  public Object start(IApplicationContext context) throws IOException {
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      return refuse(Messages.get("start.noDisplay", String.valueOf(e.getMessage())));
    }
    try {
      if (!claimWorkspace()) {
        return refuse(Messages.get("start.noWorkspace", userFolder()));
      }
      if (System.getProperty("keelwind.home") != null) {
        var folders = PlugInFolders.current();
        Optional<String> objection = folders.objection();
        if (objection.isPresent()) {
          return refuse(objection.get());
        }
        Dropins.load(folders);
      }
      Optional<Path> project =
          Optional.ofNullable(System.getProperty("keelwind.project"))
              .filter(named -> !named.isEmpty())
              .map(Path::of);
      int end = PlatformUI.createAndRunWorkbench(display, new KeelwindAdvisor(project));
      return end == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Integer refuse(String message) {
    System.err.println("keelwind: " + message);
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return BAD_USAGE;
  }

  private static Path userFolder() {
    return Path.of(
        System.getProperty(
            "keelwind.user", System.getProperty("user.home") + "/.local/share/keelwind"));
  }

  /** A workspace serves one process, so a second workbench takes the next. */
  private static boolean claimWorkspace() throws IOException {
    var location = Platform.getInstanceLocation();
    for (int number = 1; number <= MAX_WORKSPACES && !location.isSet(); number++) {
      Path folder = userFolder().resolve(number == 1 ? "workspace" : "workspace-" + number);
      location.set(new URL("file", null, Files.createDirectories(folder) + "/"), true);
    }
    return location.isSet();
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
