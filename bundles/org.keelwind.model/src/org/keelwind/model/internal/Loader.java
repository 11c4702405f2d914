package org.keelwind.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** Reads a file and those it links to into a resource set, and resolves every link. */
public final class Loader {
  private static final int MAX_FILES = 1000;

  private final ResourceSet resources;
  private final Map<Resource, Map<String, EObject>> ids = new HashMap<>();
  private final Deque<FowtResource> unlinked = new ArrayDeque<>();

  /** Files that the set already holds are used as they are there. */
  public Loader(ResourceSet resources) {
    this.resources = resources;
  }

  public Project load(Path file) throws InputException {
    Resource resource = open(file.toAbsolutePath().normalize());
    while (!unlinked.isEmpty()) {
      link(unlinked.remove());
    }
    return (Project) resource.getContents().get(0);
  }

  /** One file alone, with its links unresolved. */
  public static FowtResource read(Path file) throws InputException {
    try (InputStream input = Files.newInputStream(file)) {
      return parse(file, input.readNBytes(FowtResource.MAX_BYTES + 1));
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  /** The content of a file, with its links unresolved. */
  public static FowtResource parse(Path file, byte[] content) throws InputException {
    var resource = new FowtResource(URI.createFileURI(file.toString()));
    try {
      resource.load(new ByteArrayInputStream(content), null);
    } catch (FormatError e) {
      throw new InputException(file, e.line(), e.reason());
    } catch (IOException e) {
      throw new InputException(file, e);
    }
    return resource;
  }

  /** Takes the elements' lines from the file that has just been written from them. */
  public static void refreshLines(FowtResource resource, Path file) throws InputException {
    if (Files.isRegularFile(file)) {
      FowtResource written = read(file);
      Iterator<EObject> twins = written.getAllContents();
      for (var objects = resource.getAllContents(); objects.hasNext() && twins.hasNext(); ) {
        resource.notes().setLine(objects.next(), written.notes().line(twins.next()));
      }
    }
  }

  private Resource open(Path file) throws InputException {
    Resource known = resources.getResource(URI.createFileURI(file.toString()), false);
    if (known != null) {
      return known;
    }
    if (resources.getResources().size() >= MAX_FILES) {
      throw new InputException(file, 0, "a project may link at most " + MAX_FILES + " files");
    }
    FowtResource resource = read(file);
    resources.getResources().add(resource);
    unlinked.add(resource);
    return resource;
  }

  private void link(FowtResource resource) throws InputException {
    for (var objects = resource.getAllContents(); objects.hasNext(); ) {
      EObject owner = objects.next();
      for (EReference reference : owner.eClass().getEAllReferences()) {
        if (!reference.isContainment() && !reference.isDerived() && owner.eIsSet(reference)) {
          link(resource, owner, reference);
        }
      }
    }
  }

  private void link(FowtResource resource, EObject owner, EReference reference)
      throws InputException {
    Object value = owner.eGet(reference, false);
    List<?> written = value instanceof InternalEList<?> many ? many.basicList() : List.of(value);
    var targets = new ArrayList<EObject>();
    for (Object link : written) {
      var proxy = (InternalEObject) link;
      targets.add(proxy.eIsProxy() ? target(resource, reference, proxy) : proxy);
    }
    owner.eSet(reference, reference.isMany() ? targets : targets.get(0));
  }

  private EObject target(FowtResource from, EReference reference, InternalEObject proxy)
      throws InputException {
    URI uri = proxy.eProxyURI();
    String problem = "which is not a file that exists";
    if (uri.trimFragment().equals(from.getURI()) || isFile(uri)) {
      Resource resource = open(Path.of(uri.trimFragment().toFileString()));
      EObject target = find(resource, String.valueOf(uri.fragment()));
      if (reference.getEType().isInstance(target)) {
        return Objects.requireNonNull(target);
      }
      problem =
          target == null
              ? "but nothing there has that id"
              : "which is a %s; expected a %s"
                  .formatted(Elements.words(target.eClass()), Elements.words(reference.getEType()));
    }
    throw new InputException(
        Path.of(from.getURI().toFileString()),
        from.notes().line(proxy),
        "%s links to '%s', %s"
            .formatted(
                reference.getName(), URI.decode(uri.deresolve(from.getURI()).toString()), problem));
  }

  private static boolean isFile(URI uri) {
    try {
      return uri.isFile() && Files.isRegularFile(Path.of(uri.trimFragment().toFileString()));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private @Nullable EObject find(Resource resource, String fragment) {
    if (fragment.startsWith("/")) {
      try {
        return resource.getEObject(fragment); // the path of an element that has no id
      } catch (RuntimeException e) {
        return null;
      }
    }
    return ids.computeIfAbsent(resource, Loader::index).get(fragment);
  }

  private static Map<String, EObject> index(Resource resource) {
    Map<String, EObject> index = new HashMap<>();
    resource
        .getAllContents()
        .forEachRemaining(object -> index.put(EcoreUtil.getID(object), object));
    return index;
  }
}
