package org.keelwind.api;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A change to the model that an analysis offers and the user may accept, as one step. The proposals
 * of one result must be compatible, since {@code run --apply} accepts them all.
 *
 * @param title says what it does, as a menu item would, such as "Trim the ballast"
 * @param edits made in order
 */
public record Proposal(String title, List<Edit> edits) {
  /** Copies the list. */
  public Proposal {
    edits = List.copyOf(edits);
  }

  /**
   * Gives one feature of an element of the model a value.
   *
   * @param value as the model holds it, so angles in radians; null unsets the feature. A new child
   *     is an object that is in no model yet. A feature with many values takes the whole new list.
   */
  public record Edit(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    /** Refuses a feature that the owner lacks, and a value of another type. */
    public Edit {
      if (!owner.eClass().getEAllStructuralFeatures().contains(feature)) {
        throw new IllegalArgumentException(
            owner.eClass().getName() + " has no feature " + feature.getName());
      }
      if (value != null && !fits(feature, value)) {
        throw new IllegalArgumentException(value + " does not fit " + feature.getName());
      }
      if (value instanceof List<?> many) {
        value = List.copyOf(many);
      }
    }

    private static boolean fits(EStructuralFeature feature, Object value) {
      return feature.isMany()
          ? value instanceof List<?> many && many.stream().allMatch(feature.getEType()::isInstance)
          : feature.getEType().isInstance(value);
    }
  }
}
