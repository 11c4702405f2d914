package org.keelwind.core.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** Compares two copies of a model by their content. */
final class ModelChanges {
  /** A new value for an attribute of the older copy. */
  record Change(EObject owner, EAttribute attribute, @Nullable Object value) {}

  private final Map<EObject, EObject> twins = new IdentityHashMap<>();
  private final List<Change> changes = new ArrayList<>();

  private ModelChanges() {}

  /** The projects, those that they link to, and all that these hold. */
  static List<EObject> objects(List<Project> tops) {
    List<Project> projects =
        tops.stream().flatMap(top -> ProjectFiles.withLinked(top).stream()).distinct().toList();
    List<EObject> objects = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(projects).forEachRemaining(objects::add);
    return objects;
  }

  /**
   * Empty if more differs than attributes whose reads are traced: a part, a link, an id, a place in
   * a file, or a plug-in's own data.
   */
  static Optional<List<Change>> between(List<Project> older, List<Project> newer) {
    List<EObject> before = objects(older);
    List<EObject> after = objects(newer);
    if (before.size() != after.size()) {
      return Optional.empty();
    }
    var comparison = new ModelChanges();
    for (int i = 0; i < before.size(); i++) {
      comparison.twins.put(before.get(i), after.get(i));
    }
    return comparison.same(older, newer) && before.stream().allMatch(comparison::compare)
        ? Optional.of(comparison.changes)
        : Optional.empty();
  }

  private boolean compare(EObject old) {
    EObject now = Objects.requireNonNull(twins.get(old));
    if (old.eClass() != now.eClass()
        || ProjectFiles.lineOf(old) != ProjectFiles.lineOf(now)
        || old instanceof Project && !ProjectFiles.fileOf(old).equals(ProjectFiles.fileOf(now))) {
      return false;
    }
    for (EStructuralFeature feature : old.eClass().getEAllStructuralFeatures()) {
      if (old.eIsSet(feature) != now.eIsSet(feature)
          || !same(old.eGet(feature), now.eGet(feature))) {
        if (!(feature instanceof EAttribute attribute && isTraced(old, attribute))) {
          return false;
        }
        changes.add(new Change(old, attribute, now.eGet(attribute)));
      }
    }
    return true;
  }

  private static boolean isTraced(EObject owner, EAttribute attribute) {
    return owner.eClass().getEPackage() == KeelwindPackage.eINSTANCE
        && !attribute.isMany()
        && !attribute.isUnsettable()
        && !attribute.isID();
  }

  private boolean same(@Nullable Object old, @Nullable Object now) {
    if (old instanceof List<?> olds && now instanceof List<?> nows) {
      boolean same = olds.size() == nows.size();
      for (int i = 0; same && i < olds.size(); i++) {
        same = same(olds.get(i), nows.get(i));
      }
      return same;
    }
    if (old instanceof FeatureMap.Entry one && now instanceof FeatureMap.Entry other) {
      return one.getEStructuralFeature() == other.getEStructuralFeature()
          && same(one.getValue(), other.getValue());
    }
    return old instanceof EObject object
        ? twins.getOrDefault(object, object) == now
        : Objects.equals(old, now);
  }
}
