package org.keelwind.campaign.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.physics.dynamics.TimeLoop;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A hash of the code that makes a result, so that no one has to remember to raise a number. It
 * leaves out manifests, whose time stamps differ between two builds of the same source.
 */
public final class SolverVersion {
  /** What makes a result, and what the engine and the model's factory hand to it. */
  static final List<String> ENTRIES =
      List.of(
          "org.keelwind.campaign.execution.Solver",
          "org.keelwind.core.engine.RunContext",
          KeelwindFactory.class.getName());

  private static final Lazy<String> OWN = new Lazy<>(SolverVersion::compute);
  private static final Pattern PLATFORM =
      Pattern.compile(
          "org\\.(eclipse|osgi|jspecify)\\b.*|org\\.keelwind\\.(api|model|core|physics)");

  private SolverVersion() {}

  /** Of the classes that a run can call, all data beside them, and the physics' libraries. */
  public static String get() {
    return OWN.get();
  }

  private static String compute() {
    Digest digest = new Digest().add(Code.hashFrom(ENTRIES.toArray(String[]::new)));
    for (Bundle bundle : new TreeMap<>(Code.BUNDLES).values()) {
      addContent(digest, bundle, "org/keelwind", name -> !name.endsWith(".class"));
    }
    librariesOf(Code.bundleOf(TimeLoop.class))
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
              Bundle bundle = Code.bundleOf(controller.get().getClass());
              addContent(
                  digest.add(controller.get().getClass().getName()), bundle, "/", name -> true);
              librariesOf(bundle)
                  .values()
                  .forEach(library -> addContent(digest, library, "/", name -> true));
            });
    return digest.hex();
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

  private static void addContent(
      Digest digest, Bundle bundle, String folder, Predicate<String> counts) {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    var names = new TreeSet<>(bundle.adapt(BundleWiring.class).listResources(folder, "*", options));
    names.removeIf(name -> name.endsWith("/") || name.startsWith("META-INF/"));
    if (names.isEmpty()) {
      throw new IllegalStateException("no code was found in " + bundle.getSymbolicName());
    }
    for (String name : names) {
      if (counts.test(name)) {
        digest.add(name).add(Code.read(bundle, name).orElseThrow());
      }
    }
  }
}
