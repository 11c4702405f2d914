package org.keelwind.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.keelwind.launcher.Installation.Feature;
import org.keelwind.launcher.PlugInStatus.State;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Adds companies' plug-ins to a running framework, by one rule for command line and workbench.
 *
 * @param hasWorkbench whether the framework holds the workbench's bundles
 */
public record PlugInLoader(BundleContext framework, boolean hasWorkbench) {
  /** Each broken plug-in is a {@link BundleException} service with its id under this key. */
  private static final String BROKEN = "keelwind.broken";

  /** Loads all that are installed, and leaves word of the broken ones for the checks to report. */
  public List<PlugInStatus> start(PlugInFolders folders) throws IOException {
    List<PlugInStatus> all = load(folders.files());
    for (PlugInStatus status : all) {
      if (status.state() == State.BROKEN) {
        framework.registerService(
            BundleException.class,
            new BundleException(status.file().path() + " is not loaded: " + status.note()),
            FrameworkUtil.asDictionary(Map.of(BROKEN, status.file().id())));
      }
    }
    return all;
  }

  /** Takes the features that are switched off out of a framework that started with all. */
  public void dropFeatures(Installation installation, PlugInFolders folders) throws IOException {
    List<Bundle> dropped = new ArrayList<>();
    Set<Path> kept = installation.headlessBundles(folders);
    for (Feature feature : installation.features()) {
      for (Path file : folders.isOff(feature) ? feature.bundles() : List.<Path>of()) {
        String id = PlugInFile.read(file).id();
        if (!kept.contains(file) && id.startsWith("org.keelwind.")) {
          withId(id).forEach(dropped::add);
        }
      }
    }
    if (!dropped.isEmpty()) {
      dropped.forEach(PlugInLoader::uninstall);
      var done = new CompletableFuture<Object>();
      wiring().refreshBundles(dropped, done::complete);
      done.join();
    }
  }

  /** Of several with one id, the first is loaded. Those that do not resolve are taken out again. */
  List<PlugInStatus> load(List<PlugInFile> files) {
    List<PlugInStatus> all = new ArrayList<>();
    Map<String, Path> first = new HashMap<>();
    Map<PlugInFile, Bundle> installed = new LinkedHashMap<>();
    for (PlugInFile file : files) {
      Path earlier = first.putIfAbsent(file.id(), file.path());
      Optional<PlugInStatus> refusal =
          earlier == null
              ? refusal(file)
              : Optional.of(new PlugInStatus(file, State.UNUSED, "hidden by " + earlier));
      refusal.ifPresent(all::add);
      try {
        if (refusal.isEmpty()) {
          installed.put(file, install(framework, file.path()));
        }
      } catch (BundleException e) {
        all.add(new PlugInStatus(file, State.BROKEN, String.valueOf(e.getMessage())));
      }
    }
    if (!installed.isEmpty()) {
      wiring().resolveBundles(installed.values());
    }
    installed.forEach((file, bundle) -> all.add(status(file, bundle)));
    installed.values().stream()
        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
        .forEach(PlugInLoader::uninstall);
    all.sort(Comparator.comparing(status -> files.indexOf(status.file())));
    return all;
  }

  private Optional<PlugInStatus> refusal(PlugInFile file) {
    if (file.flaw().isPresent()) {
      return Optional.of(new PlugInStatus(file, State.BROKEN, file.flaw().get()));
    }
    List<Bundle> own = withId(file.id()).toList();
    if (own.stream().anyMatch(bundle -> bundle.getSymbolicName().startsWith("org.keelwind."))) {
      return Optional.of(new PlugInStatus(file, State.BROKEN, "its id is one of Keelwind's own"));
    }
    return own.stream()
        .filter(bundle -> bundle.getVersion().equals(file.version()))
        .findAny()
        .map(same -> new PlugInStatus(file, State.UNUSED, "Keelwind has this library already"));
  }

  private PlugInStatus status(PlugInFile file, Bundle bundle) {
    if (bundle.getState() != Bundle.INSTALLED) {
      try {
        activateOnFirstUse(bundle);
        return new PlugInStatus(file, State.READY, file.name());
      } catch (BundleException e) {
        return new PlugInStatus(file, State.BROKEN, String.valueOf(e.getMessage()));
      }
    }
    var needs = new Needs(wiring(), bundle);
    if (needs.includeAnotherPlatform() && !file.servesCommandLine()) {
      return new PlugInStatus(file, State.UNUSED, "it is for another operating system");
    }
    if (hasWorkbench || !needs.includeWorkbench()) {
      return new PlugInStatus(file, State.BROKEN, needs.account());
    }
    return file.servesCommandLine()
        ? new PlugInStatus(
            file,
            State.BROKEN,
            needs.account()
                + ". The command line has no workbench: keep views in a bundle of their own")
        : new PlugInStatus(file, State.WORKBENCH, file.name());
  }

  static Bundle install(BundleContext framework, Path file) throws BundleException {
    return framework.installBundle("reference:file:" + file.toAbsolutePath());
  }

  static void activateOnFirstUse(Bundle bundle) throws BundleException {
    if (bundle.getState() != Bundle.INSTALLED
        && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
        && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
      bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    }
  }

  private static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      throw new IllegalStateException(e);
    }
  }

  Stream<Bundle> withId(String id) {
    return Stream.of(framework.getBundles()).filter(bundle -> id.equals(bundle.getSymbolicName()));
  }

  private FrameworkWiring wiring() {
    return framework.getBundle(0).adapt(FrameworkWiring.class);
  }
}
