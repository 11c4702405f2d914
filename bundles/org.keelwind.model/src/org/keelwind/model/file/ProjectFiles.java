package org.keelwind.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.keelwind.model.Project;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.model.internal.LinkedFiles;
import org.keelwind.model.internal.Loader;

/** Opens and saves {@code .fowt} files. */
public final class ProjectFiles {
  public static final String EXTENSION = "fowt";

  private ProjectFiles() {}

  /** Reads a file and those it links to. Every link is resolved, or none of it is returned. */
  public static Project load(Path file) throws InputException {
    return new Loader(new ResourceSetImpl()).load(file);
  }

  /** Writes the project's own file. If the file already holds this project, it is left as it is. */
  public static void save(Project project) throws InputException {
    Path file = fileOf(project).orElseThrow(() -> new IllegalStateException("Not in a file yet"));
    try {
      var resource = (FowtResource) project.eResource();
      byte[] content = resource.toBytes();
      if (!Arrays.equals(content, currentContent(file))) {
        Loader.parse(file, content); // never write what could not be opened again
        AtomicFiles.write(file, content);
      }
      Loader.refreshLines(resource, file);
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  /**
   * Moves the project to a file and writes it, keeping its links and paths leading where they did.
   */
  public static void saveAs(Project project, Path file) throws InputException {
    LinkedFiles.move(project, file.toAbsolutePath().normalize());
    save(project);
  }

  /** The file on disk as Keelwind would write it; nothing if it is absent or unreadable. */
  private static byte[] currentContent(Path file) throws IOException {
    try {
      return Files.isRegularFile(file) ? Loader.read(file).toBytes() : new byte[0];
    } catch (InputException e) {
      return new byte[0];
    }
  }

  /** The project and the projects that it links to, itself first. */
  public static List<Project> withLinked(Project project) {
    return LinkedFiles.closure(project);
  }

  /** The file that holds an element; for an import not yet saved, the file it came from. */
  public static Optional<Path> fileOf(EObject object) {
    Resource resource = object.eResource();
    return resource != null && resource.getURI().isFile()
        ? Optional.of(Path.of(resource.getURI().toFileString()))
        : Optional.empty();
  }

  /** The line on which an element began when its file was last read or saved, or 0. */
  public static int lineOf(EObject object) {
    return object.eResource() instanceof FowtResource resource ? resource.notes().line(object) : 0;
  }

  /** A path that an element names, resolved against the folder of the element's file. */
  public static Path resolve(EObject owner, String path) {
    String portable = path.replace('\\', '/');
    return fileOf(owner)
        .map(file -> file.resolveSibling(portable))
        .orElse(Path.of(portable))
        .normalize();
  }
}
