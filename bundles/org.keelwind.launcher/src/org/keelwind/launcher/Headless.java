package org.keelwind.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private static final int BAD_USAGE = 2;
  private static final int FAULT = 3;

  private Headless() {}

  /** The system property {@code keelwind.home} names the installation. */
  public static void main(String[] arguments) {
    int status = FAULT;
    try {
      var options = LaunchOptions.parse(arguments);
      status = nameFolders(options) ? runInTemporaryFolder(options) : BAD_USAGE;
    } catch (Exception | Error e) {
      System.err.println("keelwind: could not start: " + e);
    }
    System.err.flush();
    // Not exit: the framework's shutdown hook would save its state into the folder just removed.
    Runtime.getRuntime().halt(status);
  }

  /** False if one holds no plug-in: a mistyped folder must not let a build pass. */
  private static boolean nameFolders(LaunchOptions options) throws IOException {
    List<String> named = new ArrayList<>(options.plugIns());
    if (named.contains("")) {
      System.err.println("keelwind: --plugins needs a folder or a jar");
      return false;
    }
    named.add(System.getProperty(PlugInFolders.NAMED, ""));
    System.setProperty(PlugInFolders.NAMED, String.join(File.pathSeparator, named));
    Optional<String> objection = PlugInFolders.current().objection();
    objection.ifPresent(reason -> System.err.println("keelwind: " + reason));
    return objection.isEmpty();
  }

  private static int runInTemporaryFolder(LaunchOptions options)
      throws BundleException, IOException, ReflectiveOperationException {
    Path state = Files.createTempDirectory("keelwind");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(state))); // for Ctrl-C
    try {
      return run(Installation.current(), state, options);
    } finally {
      delete(state);
    }
  }

  @SuppressWarnings("unchecked") // the one cast across the class loaders
  private static int run(Installation installation, Path state, LaunchOptions options)
      throws BundleException, IOException, ReflectiveOperationException {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .iterator()
            .next()
            .newFramework(settings(installation.home(), state));
    framework.start();
    var folders = PlugInFolders.current();
    Map<String, Bundle> byName = new LinkedHashMap<>();
    for (Path file : installation.headlessBundles(folders)) {
      Bundle bundle = install(framework, file);
      byName.put(bundle.getSymbolicName(), bundle);
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : byName.values()) {
      PlugInLoader.activateOnFirstUse(bundle);
    }
    if (!options.managesPlugIns()) {
      for (PlugInStatus status :
          new PlugInLoader(framework.getBundleContext(), false).start(folders)) {
        if (status.state() == PlugInStatus.State.BROKEN) {
          System.err.println("keelwind: cannot load the plug-in " + status.account());
        }
      }
    }
    Bundle cli =
        Objects.requireNonNull(byName.get("org.keelwind.cli"), "org.keelwind.cli is missing");
    cli.start(Bundle.START_TRANSIENT);
    Object main = cli.loadClass("org.keelwind.cli.Main").getConstructor().newInstance();
    return ((ToIntFunction<String[]>) main).applyAsInt(options.command().toArray(String[]::new));
  }

  private static Bundle install(Framework framework, Path file) throws BundleException {
    try {
      return PlugInLoader.install(framework.getBundleContext(), file);
    } catch (BundleException e) {
      throw new BundleException(file + " cannot be installed: " + e.getMessage(), e);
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
