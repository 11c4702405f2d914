package org.keelwind.api;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.keelwind.model.Elements;
import org.keelwind.model.file.ProjectFiles;

/**
 * Where a finding points. It holds no model object, so it outlives the model that was checked.
 *
 * @param element the element's id, or the place of a row in it
 * @param line from 1; 0 if not known
 * @param fragment finds the element in its file by {@link Resource#getEObject}; empty if none
 */
public record Location(String element, Optional<Path> file, int line, String fragment) {
  public static Location of(EObject object) {
    Resource resource = object.eResource();
    return new Location(
        Elements.label(object),
        ProjectFiles.fileOf(object),
        ProjectFiles.lineOf(object),
        resource == null ? "" : resource.getURIFragment(object));
  }

  /** A line of a file that is not a model. */
  public static Location of(Path file, int line) {
    return new Location(String.valueOf(file.getFileName()), Optional.of(file), line, "");
  }
}
