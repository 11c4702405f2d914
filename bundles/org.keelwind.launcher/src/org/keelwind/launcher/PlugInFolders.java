package org.keelwind.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.launcher.Installation.Feature;

/**
 * Where plug-ins are looked for.
 *
 * @param named for this run only
 * @param own the user's, for when the installation cannot be written
 * @param shared the installation's
 */
public record PlugInFolders(List<Path> named, Path own, Path shared) {
  /** The system property that holds the named folders, as a path list. */
  static final String NAMED = "keelwind.plugins";

  /** As the launch script and the options set them. */
  public static PlugInFolders current() {
    String user =
        System.getProperty(
            "keelwind.user", System.getProperty("user.home") + "/.local/share/keelwind");
    String shared = System.getProperty("keelwind.dropins", "");
    return new PlugInFolders(
        Stream.of(System.getProperty(NAMED, "").split(File.pathSeparator))
            .filter(folder -> !folder.isEmpty())
            .map(folder -> Path.of(folder).toAbsolutePath())
            .toList(),
        Path.of(user, "plugins").toAbsolutePath(),
        shared.isEmpty()
            ? Installation.current().home().resolve("dropins")
            : Path.of(shared).toAbsolutePath());
  }

  /** A plug-in in an earlier folder hides one of the same id in a later one. */
  List<Path> all() {
    return Stream.concat(named.stream(), Stream.of(own, shared)).toList();
  }

  /** The plug-ins in all folders, in the order in which they hide each other. */
  public List<PlugInFile> files() throws IOException {
    List<PlugInFile> files = new ArrayList<>();
    for (Path folder : all()) {
      files.addAll(PlugInFile.allAt(folder));
    }
    return files;
  }

  /** Why a named folder cannot be meant. */
  public Optional<String> objection() throws IOException {
    for (Path folder : named) {
      if (!Files.exists(folder)) {
        return Optional.of("--plugins " + folder + ": no such file or folder");
      }
      if (PlugInFile.allAt(folder).isEmpty()) {
        return Optional.of("--plugins " + folder + ": the folder holds no jar and no bundle");
      }
    }
    return Optional.empty();
  }

  boolean isOff(Feature feature) {
    return feature.isOptional()
        && all().stream().anyMatch(folder -> Files.exists(offSwitch(folder, feature)));
  }

  /** The empty file that switches a feature off. */
  static Path offSwitch(Path folder, Feature feature) {
    return folder.resolve(feature.id() + ".off");
  }
}
