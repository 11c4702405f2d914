package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.keelwind.model.file.InputException;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.model.internal.Loader;

/** The files of the one resource set: reading them, and reading them again. */
final class OpenFiles {
  private final ResourceSet resources = new ResourceSetImpl();
  private final Map<Path, OpenFile> files = new LinkedHashMap<>();

  Collection<OpenFile> all() {
    return files.values();
  }

  Optional<OpenFile> find(Path file) {
    return Optional.ofNullable(files.get(file));
  }

  /** Adds a file and those it links to, or nothing at all. */
  void read(Path file) throws InputException {
    List<Resource> all = resources.getResources();
    int known = all.size();
    try {
      new Loader(resources).load(file);
    } catch (InputException e) {
      all.removeAll(List.copyOf(all.subList(known, all.size())));
      throw e;
    }
    for (Resource added : all.subList(known, all.size())) {
      var open = new OpenFile(added);
      files.put(open.path(), open);
    }
    files.values().stream().filter(OpenFile::isDirty).forEach(this::relink);
  }

  /** Takes over those that are not open, unless a link of theirs leads nowhere in the open ones. */
  Set<Path> adopt(ReadAhead ahead) {
    List<OpenFile> fresh =
        ahead.take().stream().filter(file -> !files.containsKey(file.path())).toList();
    if (!fresh.stream()
        .flatMap(file -> Link.leaving(file.resource()).stream())
        .allMatch(this::canFollow)) {
      return Set.of();
    }
    for (OpenFile file : fresh) {
      resources.getResources().add(file.resource());
      files.put(file.path(), file);
    }
    files.values().stream()
        .filter(file -> file.isDirty() || fresh.contains(file))
        .forEach(this::relink);
    return fresh.stream().map(OpenFile::path).collect(Collectors.toSet());
  }

  private boolean canFollow(Link link) {
    Resource current = resources.getResource(link.target().eResource().getURI(), false);
    String id = EcoreUtil.getID(link.target());
    return current == null
        || id != null && link.reference().getEType().isInstance(current.getEObject(id));
  }

  /** Adds files that are not open, with a content other than the disk's, as unsaved. */
  void restore(List<FowtResource> contents) throws InputException {
    resources.getResources().addAll(contents);
    try {
      for (FowtResource resource : contents) {
        for (Path target : unresolvedFiles(resource)) {
          read(target);
        }
      }
    } catch (InputException e) {
      resources.getResources().removeAll(contents);
      drop(
          contents.stream()
              .map(resource -> Path.of(resource.getURI().toFileString()))
              .collect(Collectors.toSet()));
      throw e;
    }
    for (FowtResource resource : contents) {
      Link.in(resource).stream().filter(link -> link.target().eIsProxy()).forEach(Link::clear);
      var open = new OpenFile(resource);
      open.overruleDisk();
      files.put(open.path(), open);
    }
    files.values().stream().filter(OpenFile::isDirty).forEach(this::relink);
  }

  private static Set<Path> unresolvedFiles(Resource resource) {
    Set<Path> targets = new LinkedHashSet<>();
    resource
        .getAllContents()
        .forEachRemaining(
            owner ->
                ((InternalEList<?>) owner.eCrossReferences())
                    .basicIterator()
                    .forEachRemaining(
                        target -> {
                          if (target instanceof InternalEObject proxy
                              && proxy.eIsProxy()
                              && proxy.eProxyURI().isFile()) {
                            targets.add(Path.of(proxy.eProxyURI().trimFragment().toFileString()));
                          }
                        }));
    return targets;
  }

  /** Unsaved files outlive the files they link to; their links move to the copies read since. */
  private void relink(OpenFile file) {
    for (Link link : Link.leaving(file.resource())) {
      Resource old = link.target().eResource();
      Resource current = old == null ? null : resources.getResource(old.getURI(), false);
      if (old != null && current != null && current != old) {
        String id = EcoreUtil.getID(link.target());
        EObject twin = id == null ? null : current.getEObject(id);
        if (twin != null && link.reference().getEType().isInstance(twin)) {
          link.redirect(twin);
        } else {
          link.clear();
        }
      }
    }
    file.noteLinks();
  }

  /** Forgets files, and the unchanged files that link to them. Returns all that went. */
  Set<Path> drop(Set<Path> stale) {
    Set<Path> dropped = new LinkedHashSet<>(stale);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (OpenFile file : files.values()) {
        grew |=
            !file.isDirty()
                && !Collections.disjoint(file.linked(), dropped)
                && dropped.add(file.path());
      }
    }
    for (Path path : dropped) {
      Optional.ofNullable(files.remove(path))
          .ifPresent(file -> resources.getResources().remove(file.resource()));
    }
    return dropped;
  }

  /** The files in a folder, and all that links tie to them in either direction. */
  Set<Path> tiedTo(Path folder) {
    Set<Path> tied = new LinkedHashSet<>();
    files.keySet().stream().filter(path -> path.startsWith(folder)).forEach(tied::add);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (OpenFile file : files.values()) {
        if (tied.contains(file.path()) || !Collections.disjoint(file.linked(), tied)) {
          grew |= tied.add(file.path()) | tied.addAll(file.linked());
        }
      }
    }
    return tied;
  }
}
