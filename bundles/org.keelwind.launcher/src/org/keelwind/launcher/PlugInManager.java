package org.keelwind.launcher;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.launcher.Installation.Feature;
import org.keelwind.launcher.PlugInStatus.State;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Installs and removes plug-ins. It tries them in the framework of the {@code plugin} command,
 * which starts without any, so that no plug-in can prevent its own removal.
 */
public record PlugInManager(Installation installation, PlugInFolders folders) {
  public static PlugInManager current() {
    return new PlugInManager(Installation.current(), PlugInFolders.current());
  }

  /**
   * What would become of the installed plug-ins with these among them, on the command line and then
   * in the workbench. It can be asked once in a process.
   */
  public List<PlugInStatus> tryWith(List<PlugInFile> added) throws IOException {
    BundleContext framework = framework();
    List<PlugInFile> files = new ArrayList<>(added);
    folders.files().stream().filter(file -> !hasId(added, file.id())).forEach(files::add);
    List<PlugInStatus> all = new ArrayList<>(new PlugInLoader(framework, false).load(files));
    List<PlugInFile> waiting =
        all.stream().filter(one -> one.state() == State.WORKBENCH).map(PlugInStatus::file).toList();
    var workbench = new PlugInLoader(framework, true);
    if (!waiting.isEmpty() && addWorkbench(workbench)) {
      for (PlugInStatus there : workbench.load(waiting)) {
        if (there.state() == State.BROKEN) {
          all.replaceAll(here -> here.file().equals(there.file()) ? there : here);
        }
      }
    }
    return all;
  }

  private static BundleContext framework() throws IOException {
    Bundle own = FrameworkUtil.getBundle(PlugInManager.class);
    try {
      own.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IOException(e);
    }
    return own.getBundleContext();
  }

  private boolean addWorkbench(PlugInLoader loader) throws IOException {
    List<Path> bundles = installation.workbenchBundles();
    for (Path file : bundles) {
      try {
        if (loader.withId(PlugInFile.read(file).id()).findAny().isEmpty()) {
          PlugInLoader.install(loader.framework(), file);
        }
      } catch (BundleException e) {
        throw new FileSystemException(file.toString(), null, e.getMessage());
      }
    }
    return !bundles.isEmpty();
  }

  private static boolean hasId(List<PlugInFile> files, String id) {
    return files.stream().anyMatch(file -> file.id().equals(id));
  }

  /** The installation's folder if it can be written and is wanted, and otherwise the user's. */
  public Path destination(boolean forUser) {
    return !forUser && isWritable(folders.shared()) ? folders.shared() : folders.own();
  }

  private static boolean isWritable(Path folder) {
    Path parent = folder.getParent();
    return Files.exists(folder) || parent == null ? Files.isWritable(folder) : isWritable(parent);
  }

  /** Copies a jar into the folder, in place of other versions there and in the user's folder. */
  public Path install(PlugInFile jar, Path folder) throws IOException {
    Path target = Files.createDirectories(folder).resolve(jar.id() + "_" + jar.version() + ".jar");
    Path part = folder.resolve("." + ProcessHandle.current().pid() + ".part");
    try {
      Files.write(part, Files.readAllBytes(jar.path())); // not its permissions: all must read it
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
    for (Path place : List.of(folder, folders.own())) {
      for (PlugInFile other : PlugInFile.allAt(place)) {
        if (other.id().equals(jar.id()) && !other.path().equals(target)) {
          delete(other.path());
        }
      }
    }
    return target;
  }

  /** The installed files of this id or file name, with those of its {@code .ui} bundle. */
  public List<PlugInFile> find(String id) throws IOException {
    List<PlugInFile> found = new ArrayList<>(PlugInFile.allAt(folders.own()));
    found.addAll(PlugInFile.allAt(folders.shared()));
    found.removeIf(
        file -> !List.of(id, id + ".ui").contains(file.id()) && !file.path().endsWith(id));
    return found;
  }

  public List<Feature> optionalFeatures() throws IOException {
    return installation.features().stream().filter(Feature::isOptional).toList();
  }

  public Optional<Feature> optionalFeature(String id) throws IOException {
    return optionalFeatures().stream().filter(feature -> feature.id().equals(id)).findAny();
  }

  public boolean isOff(Feature feature) {
    return folders.isOff(feature);
  }

  public void switchOff(Feature feature, Path folder) throws IOException {
    Files.write(PlugInFolders.offSwitch(Files.createDirectories(folder), feature), new byte[0]);
  }

  public void switchOn(Feature feature) throws IOException {
    for (Path folder : List.of(folders.shared(), folders.own())) {
      Files.deleteIfExists(PlugInFolders.offSwitch(folder, feature));
    }
  }

  /** Deletes a file, or a folder with its content. Links are not followed. */
  public static void delete(Path path) throws IOException {
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
