package org.keelwind.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of an installed product. */
record Installation(Path home) {
  private static final Pattern PLUG_IN =
      Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"[^>]*?\\sversion=\"([^\"]+)\"");
  private static final Set<String> ON_CLASS_PATH =
      Set.of("org.eclipse.osgi", "org.keelwind.launcher");

  /** The plug-ins of every feature but the workbench, and those in {@code dropins}. */
  Set<Path> headlessBundles() throws IOException {
    Set<Path> bundles = new LinkedHashSet<>();
    for (Path feature : entries(home.resolve("features"))) {
      if (!feature.toString().contains("org.keelwind.workbench_") && Files.isDirectory(feature)) {
        bundles.addAll(plugIns(feature.resolve("feature.xml")));
      }
    }
    for (Path dropped : entries(home.resolve("dropins"))) {
      if (dropped.toString().endsWith(".jar")
          || Files.exists(dropped.resolve("META-INF/MANIFEST.MF"))) {
        bundles.add(dropped);
      }
    }
    return bundles;
  }

  /** Those for another operating system are not installed, and are passed over. */
  private List<Path> plugIns(Path featureXml) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Matcher entry = PLUG_IN.matcher(Files.readString(featureXml)); entry.find(); ) {
      String name = entry.group(1) + "_" + entry.group(2);
      if (!ON_CLASS_PATH.contains(entry.group(1))) {
        Stream.of(name + ".jar", name)
            .map(home.resolve("plugins")::resolve)
            .filter(Files::exists)
            .forEach(found::add);
      }
    }
    return found;
  }

  private static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
