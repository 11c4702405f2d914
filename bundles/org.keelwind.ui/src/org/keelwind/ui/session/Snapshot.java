package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Proposal;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;

/**
 * A copy of a project's files that one job may use while editing goes on.
 *
 * @param tops the files to check: those with a layout, and those that none of these links to
 * @param unreadable the project's files that could not be read
 * @param originals the session's object for each copy; a job may pass them on but not read them
 */
public record Snapshot(
    List<Project> tops, Map<Path, InputException> unreadable, Map<EObject, EObject> originals) {
  /** Call it on the UI thread. */
  public static Snapshot of(Session session, Path folder) {
    List<Project> tops = new ArrayList<>();
    Set<Project> covered = new LinkedHashSet<>();
    Map<Path, InputException> unreadable = new LinkedHashMap<>(session.unreadable());
    unreadable.keySet().removeIf(file -> !file.startsWith(folder));
    List<Project> own =
        session.projects().stream()
            .filter(project -> fileOf(project).startsWith(folder))
            .sorted(
                Comparator.comparing((Project project) -> project.getLayout() == null)
                    .thenComparing(Snapshot::fileOf))
            .toList();
    for (Project project : own) {
      List<Project> linked = ProjectFiles.withLinked(project);
      Optional<InputException> fault =
          linked.stream()
              .map(other -> session.unreadable().get(fileOf(other)))
              .filter(Objects::nonNull)
              .findFirst();
      if (fault.isPresent()) {
        unreadable.put(fileOf(project), fault.get());
      } else if (project.getLayout() != null || !covered.contains(project)) {
        tops.removeIf(top -> top.getLayout() == null && linked.contains(top));
        tops.add(project);
        covered.addAll(linked);
      }
    }
    Map<EObject, EObject> copies = copy(covered);
    Map<EObject, EObject> originals = new HashMap<>();
    copies.forEach((original, copy) -> originals.put(copy, original));
    return new Snapshot(
        tops.stream().map(top -> (Project) Objects.requireNonNull(copies.get(top))).toList(),
        unreadable,
        originals);
  }

  /** A proposal that was made on this copy, as one on the session's own elements. */
  public Proposal forSession(Proposal proposal) {
    var added = new EcoreUtil.Copier();
    List<Proposal.Edit> edits = new ArrayList<>();
    for (Proposal.Edit edit : proposal.edits()) {
      Object value = edit.value();
      edits.add(
          new Proposal.Edit(
              (EObject) twin(edit.owner(), added),
              edit.feature(),
              value == null ? null : twin(value, added)));
    }
    List.copyOf(added.keySet()).forEach(fresh -> relink(fresh, added));
    return new Proposal(proposal.title(), edits);
  }

  private Object twin(Object value, EcoreUtil.Copier added) {
    if (value instanceof List<?> many) {
      return many.stream().map(entry -> twin(entry, added)).toList();
    }
    if (value instanceof EObject object) {
      EObject known = originals.getOrDefault(object, added.get(object));
      return known != null ? known : added.copy(object);
    }
    return value;
  }

  private void relink(EObject fresh, EcoreUtil.Copier added) {
    for (EReference link : fresh.eClass().getEAllReferences()) {
      if (!link.isContainment()
          && !link.isContainer()
          && link.isChangeable()
          && fresh.eIsSet(link)) {
        Objects.requireNonNull(added.get(fresh)).eSet(link, twin(fresh.eGet(link), added));
      }
    }
  }

  private static Path fileOf(Project project) {
    return ProjectFiles.fileOf(project).orElseThrow();
  }

  private static Map<EObject, EObject> copy(Set<Project> projects) {
    var copier = new EcoreUtil.Copier();
    ResourceSet resources = new ResourceSetImpl();
    for (Project project : projects) {
      var resource = new FowtResource(project.eResource().getURI());
      resources.getResources().add(resource);
      resource.getContents().add(copier.copy(project));
    }
    copier.copyReferences();
    copier.forEach(
        (original, copy) -> {
          if (copy.eResource() instanceof FowtResource resource) {
            resource.notes().setLine(copy, ProjectFiles.lineOf(original));
          }
        });
    return copier;
  }
}
