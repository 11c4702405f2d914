package org.keelwind.model.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** The ties of a project to other files: links to elements, and paths of bulk data. */
public final class LinkedFiles {
  private LinkedFiles() {}

  /** The project and all that it links to, directly or not. */
  public static List<Project> closure(Project project) {
    List<Project> found = new ArrayList<>(List.of(project));
    for (int i = 0; i < found.size(); i++) {
      for (var objects = found.get(i).eAllContents(); objects.hasNext(); ) {
        for (EObject target : objects.next().eCrossReferences()) {
          if (EcoreUtil.getRootContainer(target) instanceof Project other
              && !found.contains(other)) {
            found.add(other);
          }
        }
      }
    }
    return found;
  }

  /** Gives the project a new file, in memory, and makes its paths relative to that. */
  public static void move(Project project, Path file) {
    Path folder = file.resolveSibling("");
    for (var objects = project.eAllContents(); objects.hasNext(); ) {
      EObject owner = objects.next();
      for (EAttribute attribute : owner.eClass().getEAllAttributes()) {
        if (attribute.getEType() == KeelwindPackage.Literals.FILE_PATH
            && owner.eGet(attribute) instanceof String path) {
          owner.eSet(attribute, relative(folder, ProjectFiles.resolve(owner, path)));
        }
      }
    }
    URI uri = URI.createFileURI(file.toString());
    if (project.eResource() instanceof FowtResource resource) {
      resource.setURI(uri);
    } else {
      Resource resource = new FowtResource(uri);
      new ResourceSetImpl().getResources().add(resource);
      resource.getContents().add(project);
    }
  }

  private static String relative(Path folder, Path target) {
    Path absolute = target.toAbsolutePath();
    boolean sameDrive = Objects.equals(absolute.getRoot(), folder.getRoot());
    return (sameDrive ? folder.relativize(absolute) : absolute).toString().replace('\\', '/');
  }
}
