package org.keelwind.ui.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.core.input.FileStamp;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;

/** A file in the session, and how it stands to the file on disk. */
final class OpenFile {
  private final Resource resource;
  private final Set<Path> linked = new HashSet<>();
  private List<URI> outwardLinks = List.of();
  private FileStamp stamp;
  private long revision;
  private long savedRevision;

  OpenFile(Resource resource) {
    this.resource = resource;
    stamp = FileStamp.of(path());
    noteLinks();
  }

  FowtResource resource() {
    return (FowtResource) resource;
  }

  Project project() {
    return (Project) resource.getContents().get(0);
  }

  Path path() {
    return Path.of(resource.getURI().toFileString());
  }

  /** The files that it links to, or has linked to since it was read. */
  Set<Path> linked() {
    return linked;
  }

  /** Whether its links to other files now read otherwise, as after an id there was renamed. */
  boolean noteLinks() {
    List<URI> before = outwardLinks;
    List<EObject> targets = Link.leaving(resource).stream().map(Link::target).toList();
    targets.forEach(target -> ProjectFiles.fileOf(target).ifPresent(linked::add));
    outwardLinks = targets.stream().map(EcoreUtil::getURI).toList();
    return !outwardLinks.equals(before);
  }

  /** Gives the content a new revision number, and returns the one it had. */
  long revise(long next) {
    long last = revision;
    revision = next;
    return last;
  }

  boolean isDirty() {
    return revision != savedRevision;
  }

  boolean changedOnDisk() {
    return !FileStamp.of(path()).equals(stamp);
  }

  /** The user keeps this content, so no revision of it matches the disk any more. */
  void overruleDisk() {
    stamp = FileStamp.of(path());
    savedRevision = -1;
  }

  long revision() {
    return revision;
  }

  /** The file as it would be saved. */
  byte[] content() throws InputException {
    try {
      return resource().toBytes();
    } catch (IOException e) {
      throw new InputException(path(), e);
    }
  }

  void saved(long written, FileStamp onDisk) {
    stamp = onDisk;
    savedRevision = written;
  }
}
