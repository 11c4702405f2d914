package org.keelwind.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs one command in a framework of its own, without the workbench's bundles. All its state is in
 * a temporary folder, so an installation may be read-only and any number may run at once.
 */
public final class Headless {
  private static final int FAULT = 3;

  private Headless() {}

  /** The system property {@code keelwind.home} names the installation. */
  public static void main(String[] arguments) {
    int status = FAULT;
    try {
      Path state = Files.createTempDirectory("keelwind");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(state))); // for Ctrl-C
      try {
        status = run(Path.of(System.getProperty("keelwind.home", ".")), state, arguments);
      } finally {
        delete(state);
      }
    } catch (Exception | Error e) {
      System.err.println("keelwind: could not start: " + e);
    }
    System.err.flush();
    // Not exit: the framework's shutdown hook would save its state into the folder just removed.
    Runtime.getRuntime().halt(status);
  }

  @SuppressWarnings("unchecked") // the one cast across the class loaders
  private static int run(Path home, Path state, String[] arguments)
      throws BundleException, IOException, ReflectiveOperationException {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .iterator()
            .next()
            .newFramework(settings(home, state));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path file : new Installation(home).headlessBundles()) {
      bundles.add(install(framework, file));
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    Map<String, Bundle> byName = new HashMap<>();
    for (Bundle bundle : bundles) {
      byName.put(bundle.getSymbolicName(), bundle);
      if (bundle.getState() != Bundle.INSTALLED
          && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
    }
    Bundle cli =
        Objects.requireNonNull(byName.get("org.keelwind.cli"), "org.keelwind.cli is missing");
    cli.start(Bundle.START_TRANSIENT);
    Object main = cli.loadClass("org.keelwind.cli.Main").getConstructor().newInstance();
    return ((ToIntFunction<String[]>) main).applyAsInt(arguments);
  }

  private static Bundle install(Framework framework, Path file) throws BundleException {
    try {
      return framework.getBundleContext().installBundle("reference:file:" + file.toAbsolutePath());
    } catch (BundleException e) {
      throw new BundleException(
          "the plug-in " + file + " cannot be installed: " + e.getMessage(), e);
    }
  }

  private static Map<String, String> settings(Path home, Path state) {
    return Map.of(
        Constants.FRAMEWORK_STORAGE,
        state.toString(),
        "osgi.install.area",
        home.toAbsolutePath().toUri().toString(),
        "osgi.instance.area",
        "@none",
        "osgi.compatibility.bootdelegation",
        "true", // as under the workbench, bundles see the JDK without importing it
        "osgi.locking",
        "none",
        "eclipse.noRegistryCache",
        "true",
        "eclipse.application.launchDefault",
        "false",
        "eclipse.stateSaveDelayInterval",
        "-1");
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      System.err.println("keelwind: could not remove " + folder + ": " + e.getMessage());
    }
  }
}
