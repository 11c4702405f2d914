package org.keelwind.core.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** The state on disk of the data files that a run of the checks could read. */
public record DataStamps(Set<Path> named, Map<Path, FileStamp> stamps) {
  /** The name of the file in a store that a campaign rewrites when it ends. */
  public static final String STORE_CHANGED = "changed";

  /** The folder, beside a project's file, of the stores of the campaigns' results. */
  public static final String STORES = ".keelwind";

  private static final int MAX_FILES = 5000;

  /** Of every path that the projects name. */
  public static DataStamps of(List<Project> tops) {
    Set<Path> named = new HashSet<>();
    for (Project top : tops) {
      for (Iterator<EObject> all = EcoreUtil.getAllContents(ProjectFiles.withLinked(top));
          all.hasNext(); ) {
        EObject owner = all.next();
        owner.eClass().getEAllAttributes().stream()
            .filter(attribute -> attribute.getEType() == Literals.FILE_PATH)
            .forEach(attribute -> resolve(owner, owner.eGet(attribute)).ifPresent(named::add));
      }
    }
    return new DataStamps(named, stamp(named));
  }

  /** Of one path that an element names. */
  public static DataStamps of(EObject owner, String path) {
    Set<Path> named =
        resolve(owner, path).map(file -> Set.of(file.toAbsolutePath())).orElse(Set.of());
    return new DataStamps(named, stamp(named));
  }

  /** As {@link #of(List)}, and also changed by the end of a campaign of one of the projects. */
  public static DataStamps withStores(List<Project> tops) {
    Set<Path> named = new HashSet<>(of(tops).named());
    tops.forEach(top -> storeOf(top).ifPresent(store -> named.add(store.resolve(STORE_CHANGED))));
    return new DataStamps(named, stamp(named));
  }

  /** Where a project's campaign keeps its results, unless it is told otherwise. */
  public static Optional<Path> storeOf(Project project) {
    return ProjectFiles.fileOf(project)
        .map(
            file ->
                file.resolveSibling(STORES)
                    .resolve(
                        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "")));
  }

  private static Optional<Path> resolve(EObject owner, @Nullable Object path) {
    try {
      return Optional.ofNullable(path).map(text -> ProjectFiles.resolve(owner, text.toString()));
    } catch (InvalidPathException e) { // the analysis that reads it says so
      return Optional.empty();
    }
  }

  /** A path names a file, a folder of them, or the stem that a panel code's files share. */
  private static Map<Path, FileStamp> stamp(Set<Path> named) {
    Map<Path, FileStamp> stamps = new HashMap<>();
    for (Path given : named) {
      Path path = inAnyCase(given);
      boolean isFolder = Files.isDirectory(path);
      Path folder = isFolder ? path : inAnyCase(path.resolveSibling(""));
      String stem = isFolder ? "" : path.getFileName() + ".";
      if (Files.isRegularFile(path)) {
        stamps.put(path, FileStamp.of(path));
      }
      Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
          .filter(name -> name.regionMatches(true, 0, stem, 0, stem.length()))
          .map(folder::resolve)
          .filter(file -> !file.toString().endsWith("." + ProjectFiles.EXTENSION))
          .sorted()
          .limit(MAX_FILES)
          .forEach(file -> stamps.put(file, FileStamp.of(file)));
    }
    return stamps;
  }

  private static Path inAnyCase(Path path) {
    try {
      return DiskFile.inAnyCase(path);
    } catch (IOException e) { // nor can an analysis read it
      return path;
    }
  }

  public boolean changed() {
    return !stamp(named).equals(stamps);
  }
}
