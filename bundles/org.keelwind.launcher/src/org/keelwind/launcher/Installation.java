package org.keelwind.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder of an installed product. */
public record Installation(Path home) {
  private static final Pattern PLUG_IN =
      Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"[^>]*?\\sversion=\"([^\"]+)\"");
  private static final Pattern ON_CLASS_PATH =
      Pattern.compile("org\\.(eclipse\\.osgi|keelwind\\.launcher)_.*");
  private static final Pattern LABEL = Pattern.compile("<feature\\s[^>]*?\\blabel=\"([^\"]*)\"");

  /** A part of the product, with the files of its bundles. */
  public record Feature(String id, String version, String label, List<Path> bundles) {
    boolean isWorkbench() {
      return id.equals("org.keelwind.workbench");
    }

    /** Whether the product runs without it. */
    public boolean isOptional() {
      return !isWorkbench() && !id.equals("org.keelwind.headless");
    }
  }

  /** The one that the launch script names. */
  public static Installation current() {
    return new Installation(Path.of(System.getProperty("keelwind.home", ".")).toAbsolutePath());
  }

  public List<Feature> features() throws IOException {
    List<Feature> features = new ArrayList<>();
    for (Path folder : entries(home.resolve("features"))) {
      String[] name = folder.getFileName().toString().split("_", 2);
      if (name.length == 2 && Files.isDirectory(folder)) {
        String xml = Files.readString(folder.resolve("feature.xml"));
        Matcher label = LABEL.matcher(xml);
        features.add(
            new Feature(name[0], name[1], label.find() ? label.group(1) : "", bundlesOf(xml)));
      }
    }
    return features;
  }

  /** What starts the command line on this JVM, with this process's plug-ins. */
  public List<String> javaCommand() throws IOException {
    String classPath =
        entries(home.resolve("plugins")).stream()
            .filter(file -> ON_CLASS_PATH.matcher(file.getFileName().toString()).matches())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true"));
    for (String key : List.of("home", "user", "dropins", "plugins")) {
      Optional.ofNullable(System.getProperty("keelwind." + key))
          .ifPresent(value -> command.add("-Dkeelwind." + key + "=" + value));
    }
    command.addAll(List.of("-cp", classPath, Headless.class.getName()));
    return command;
  }

  /** The bundles of every feature that is switched on, but for the workbench. */
  Set<Path> headlessBundles(PlugInFolders folders) throws IOException {
    Set<Path> bundles = new LinkedHashSet<>();
    for (Feature feature : features()) {
      if (!feature.isWorkbench() && !folders.isOff(feature)) {
        bundles.addAll(feature.bundles());
      }
    }
    bundles.removeIf(file -> file.getFileName().toString().startsWith("org.eclipse.osgi_"));
    return bundles;
  }

  /** All the bundles if it has the workbench, and otherwise none. */
  List<Path> workbenchBundles() throws IOException {
    return features().stream().anyMatch(Feature::isWorkbench)
        ? entries(home.resolve("plugins"))
        : List.of();
  }

  /** Those for another operating system are not installed, and are passed over. */
  private List<Path> bundlesOf(String featureXml) {
    List<Path> found = new ArrayList<>();
    for (Matcher entry = PLUG_IN.matcher(featureXml); entry.find(); ) {
      String name = entry.group(1) + "_" + entry.group(2);
      Stream.of(name + ".jar", name)
          .map(home.resolve("plugins")::resolve)
          .filter(Files::exists)
          .forEach(found::add);
    }
    return found;
  }

  static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
