package org.keelwind.campaign.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.keelwind.api.Inputs;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.Project;
import org.keelwind.physics.dynamics.TimeLoop;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A hash of the code that makes a result, so that no one has to remember to raise a number. It
 * leaves out manifests, whose time stamps differ between two builds of the same source.
 */
public final class SolverVersion {
  private static final Lazy<String> OWN = new Lazy<>(SolverVersion::compute);
  private static final Pattern PLATFORM =
      Pattern.compile(
          "org\\.(eclipse|osgi|jspecify)\\b.*|org\\.keelwind\\.(api|model|core|physics)");

  private SolverVersion() {}

  /** Of the simulator, the summaries, and the versions of the physics' libraries. */
  public static String get() {
    return OWN.get();
  }

  private static String compute() {
    var digest = new Digest();
    for (Class<?> member :
        List.of(TimeLoop.class, Project.class, Inputs.class, Simulation.class, Store.class)) {
      addContent(digest, bundleOf(member), "org/keelwind");
    }
    librariesOf(bundleOf(TimeLoop.class))
        .forEach((name, library) -> digest.add(name).add(library.getVersion().toString()));
    return digest.hex();
  }

  /** Of a company's controller: all the files of its plug-in and of the libraries that it uses. */
  static String ofController(String id) {
    var digest = new Digest();
    PlugIns.controllers().stream()
        .filter(controller -> controller.id().equalsIgnoreCase(id.strip()))
        .forEach(
            controller -> {
              Bundle bundle = bundleOf(controller.get().getClass());
              addContent(digest.add(controller.get().getClass().getName()), bundle, "/");
              librariesOf(bundle).values().forEach(library -> addContent(digest, library, "/"));
            });
    return digest.hex();
  }

  private static Bundle bundleOf(Class<?> member) {
    return Objects.requireNonNull(FrameworkUtil.getBundle(member), "the campaign needs OSGi");
  }

  private static Map<String, Bundle> librariesOf(Bundle user) {
    Map<String, Bundle> found = new TreeMap<>();
    for (Deque<Bundle> open = new ArrayDeque<>(List.of(user)); !open.isEmpty(); ) {
      for (var wire : open.pop().adapt(BundleWiring.class).getRequiredWires(null)) {
        Bundle used = wire.getProvider().getBundle();
        String name = used.getSymbolicName();
        if (!PLATFORM.matcher(name).matches() && found.putIfAbsent(name, used) == null) {
          open.add(used);
        }
      }
    }
    return found;
  }

  private static void addContent(Digest digest, Bundle bundle, String folder) {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    var names = new TreeSet<>(bundle.adapt(BundleWiring.class).listResources(folder, "*", options));
    names.removeIf(name -> name.endsWith("/") || name.startsWith("META-INF/"));
    if (names.isEmpty()) {
      throw new IllegalStateException("no code was found in " + bundle.getSymbolicName());
    }
    for (String name : names) {
      URL entry = bundle.getEntry(name);
      try (InputStream in = (entry == null ? bundle.getResource(name) : entry).openStream()) {
        digest.add(name).add(in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
