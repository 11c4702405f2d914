package org.keelwind.campaign.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.keelwind.api.Inputs;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.Project;
import org.keelwind.physics.dynamics.TimeLoop;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The classes of Keelwind that a class can call: all that its class file names, all that theirs
 * name, and so on. That is too many and never too few, as long as none is loaded by a computed
 * name.
 */
final class Code {
  private static final String ROOT = "org/keelwind/";

  /** By the part of a package's name that follows the root. */
  static final Map<String, Bundle> BUNDLES =
      Map.of(
          "physics", bundleOf(TimeLoop.class),
          "model", bundleOf(Project.class),
          "api", bundleOf(Inputs.class),
          "core", bundleOf(Simulation.class),
          "campaign", bundleOf(Code.class));

  private static final Map<String, Optional<ClassFile>> READ = new ConcurrentHashMap<>();

  private record ClassFile(String hash, Set<String> named) {}

  private Code() {}

  static Bundle bundleOf(Class<?> member) {
    return Objects.requireNonNull(FrameworkUtil.getBundle(member), "the campaign needs OSGi");
  }

  static String hashFrom(String... classes) {
    var digest = new Digest();
    reachedFrom(classes).forEach(name -> digest.add(classFile(name).orElseThrow().hash()));
    return digest.hex();
  }

  /** Takes names with dots, and gives them with slashes. */
  static SortedSet<String> reachedFrom(String... classes) {
    SortedSet<String> reached = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>();
    for (String name : classes) {
      open.add(name.replace('.', '/'));
      classFile(open.getLast())
          .orElseThrow(() -> new IllegalStateException("no code was found for " + name));
    }
    for (Set<String> seen = new HashSet<>(open); !open.isEmpty(); ) {
      String name = open.pop();
      classFile(name)
          .ifPresent(
              file -> {
                reached.add(name);
                file.named().stream().filter(seen::add).forEach(open::add);
              });
    }
    return reached;
  }

  /** Empty for a text that only looks like the name of a class. */
  private static Optional<ClassFile> classFile(String name) {
    return READ.computeIfAbsent(
        name,
        absent ->
            Optional.ofNullable(BUNDLES.get(name.substring(ROOT.length()).split("/", 2)[0]))
                .flatMap(bundle -> read(bundle, name + ".class"))
                .map(bytes -> new ClassFile(new Digest().add(bytes).hex(), namesIn(bytes))));
  }

  /** A class file spells out each name in full, in its constants and descriptors. */
  private static Set<String> namesIn(byte[] bytes) {
    var text = new String(bytes, StandardCharsets.ISO_8859_1);
    Set<String> names = new HashSet<>();
    for (int start = text.indexOf(ROOT); start >= 0; start = text.indexOf(ROOT, start + 1)) {
      int end = start;
      while (end < text.length() && isInName(text.charAt(end))) {
        end++;
      }
      names.add(text.substring(start, end));
    }
    return names;
  }

  private static boolean isInName(char letter) {
    return letter == '/' || letter == '$' || letter == '_' || Character.isLetterOrDigit(letter);
  }

  static Optional<byte[]> read(Bundle bundle, String name) {
    URL entry = bundle.getEntry(name);
    URL found = entry == null ? bundle.getResource(name) : entry;
    if (found == null) {
      return Optional.empty();
    }
    try (InputStream in = found.openStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
