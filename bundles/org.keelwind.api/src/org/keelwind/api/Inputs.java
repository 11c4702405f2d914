package org.keelwind.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.file.ProjectFiles;

/**
 * Reads a model so that no verdict rests on a value that is unset or out of range: each method
 * throws {@link NotAssessedException}, naming element and feature, where it meets one.
 */
public final class Inputs {
  private Inputs() {}

  /** A value, child or link that must be there. */
  public static <T> T required(EObject owner, EStructuralFeature feature, Class<T> type) {
    return optional(owner, feature, type)
        .orElseThrow(() -> new NotAssessedException(owner, "has no " + Elements.words(feature)));
  }

  /** Empty where it is unset, which for a choice means that it has its first literal. */
  public static <T> Optional<T> optional(EObject owner, EStructuralFeature feature, Class<T> type) {
    if (!owner.eIsSet(feature)) {
      return Optional.empty();
    }
    Object value = Objects.requireNonNull(owner.eGet(feature));
    Optional<String> objection = Quantity.of(feature).flatMap(range -> range.objection(value));
    if (objection.isPresent()) {
      throw new NotAssessedException(
          owner, "has a value out of range: " + Elements.words(feature) + " " + objection.get());
    }
    return Optional.of(type.cast(value));
  }

  /**
   * A plug-in's objects of one type, in the {@code extensions} of any element of any linked file.
   */
  public static <T> List<T> extensions(Project project, Class<T> type) {
    List<T> found = new ArrayList<>();
    ProjectFiles.withLinked(project).forEach(file -> collect(file, type, found));
    return found;
  }

  private static <T> void collect(EObject owner, Class<T> type, List<T> found) {
    for (EObject child : owner.eContents()) {
      if (child.eContainmentFeature() == Literals.ELEMENT__EXTENSIONS && type.isInstance(child)) {
        found.add(type.cast(child));
      }
      collect(child, type, found);
    }
  }

  /** A number that must be there: SI, angles in radians. */
  public static double number(EObject owner, EStructuralFeature feature) {
    return required(owner, feature, Number.class).doubleValue();
  }

  /** A number whose help says what it means to leave it unset. */
  public static double number(EObject owner, EStructuralFeature feature, double ifUnset) {
    return optionalNumber(owner, feature).orElse(ifUnset);
  }

  public static OptionalDouble optionalNumber(EObject owner, EStructuralFeature feature) {
    return optional(owner, feature, Number.class).stream()
        .mapToDouble(Number::doubleValue)
        .findFirst();
  }
}
