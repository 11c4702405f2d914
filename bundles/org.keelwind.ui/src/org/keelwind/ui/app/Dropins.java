package org.keelwind.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the plug-ins in {@code dropins/}, by the same rule as the command line. */
final class Dropins {
  private Dropins() {}

  static void install(Path folder) {
    BundleContext framework = Platform.getBundle(Platform.PI_RUNTIME).getBundleContext();
    List<Bundle> installed = new ArrayList<>();
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    for (Path file : Stream.of(names).sorted().map(folder::resolve).toList()) {
      try {
        if (file.toString().endsWith(".jar")
            || Files.exists(file.resolve("META-INF/MANIFEST.MF"))) {
          installed.add(framework.installBundle("reference:file:" + file.toAbsolutePath()));
        }
      } catch (BundleException e) {
        report(file.toString(), e);
      }
    }
    framework.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed);
    for (Bundle bundle : installed) { // the engine reports those that did not resolve
      try {
        if (bundle.getState() != Bundle.INSTALLED
            && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
          bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        }
      } catch (BundleException e) {
        report(bundle.getLocation(), e);
      }
    }
  }

  private static void report(String plugIn, BundleException cause) {
    String message = Messages.get("start.badPlugIn", plugIn, String.valueOf(cause.getMessage()));
    Services.log(message, cause);
    Markers.markFault(ResourcesPlugin.getWorkspace().getRoot(), message);
  }
}
