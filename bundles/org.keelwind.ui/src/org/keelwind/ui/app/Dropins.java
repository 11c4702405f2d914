package org.keelwind.ui.app;

import java.io.IOException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.keelwind.launcher.Installation;
import org.keelwind.launcher.PlugInFolders;
import org.keelwind.launcher.PlugInLoader;
import org.keelwind.launcher.PlugInStatus;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;

/** Loads the installed plug-ins, by the same rule as the command line. */
final class Dropins {
  private Dropins() {}

  static void load(PlugInFolders folders) throws IOException {
    var loader = new PlugInLoader(Platform.getBundle(Platform.PI_RUNTIME).getBundleContext(), true);
    loader.dropFeatures(Installation.current(), folders);
    for (PlugInStatus status : loader.start(folders)) {
      if (status.state() == PlugInStatus.State.BROKEN) { // seen even with no project open
        Markers.markFault(
            ResourcesPlugin.getWorkspace().getRoot(),
            Messages.get("start.badPlugIn", status.file().id(), status.note()));
      }
    }
  }
}
