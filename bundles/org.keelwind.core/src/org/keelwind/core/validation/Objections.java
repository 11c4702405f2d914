package org.keelwind.core.validation;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.model.Elements;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;

/** Takes what is inconsistent, and knows the patterns that recur. */
@FunctionalInterface
interface Objections {
  void add(EObject element, String problem);

  /** The attributes that are set must not fall from one to the next. */
  default void requireOrder(EObject owner, EAttribute... attributes) {
    EAttribute lower = null;
    for (EAttribute attribute : attributes) {
      if (owner.eGet(attribute) instanceof Double value) {
        if (lower != null && owner.eGet(lower) instanceof Double least && value < least) {
          add(
              owner,
              "the %s is %s; expected at least the %s, %s"
                  .formatted(
                      Elements.words(attribute),
                      show(attribute, value),
                      Elements.words(lower),
                      show(lower, least)));
        }
        lower = attribute;
      }
    }
  }

  /** An attribute must not fall from one row to the next. */
  default void requireOrder(List<? extends EObject> rows, EAttribute attribute) {
    double least = Double.NEGATIVE_INFINITY;
    for (EObject row : rows) {
      if (row.eGet(attribute) instanceof Double value) {
        if (value < least) {
          add(
              row,
              "the %s is %s; expected at least the %s before it"
                  .formatted(
                      Elements.words(attribute), show(attribute, value), show(attribute, least)));
        }
        least = value;
      }
    }
  }

  /** The first series must rise, and the others that are set must be as long. */
  default void requireTable(EObject owner, EAttribute argument, EAttribute... columns) {
    Series x = owner.eGet(argument) instanceof Series series ? series : Series.of();
    for (int i = 1; i < x.size(); i++) {
      if (x.get(i) <= x.get(i - 1)) {
        add(owner, "entry %d of the %s does not rise".formatted(i + 1, Elements.words(argument)));
        break;
      }
    }
    for (EAttribute column : columns) {
      if (owner.eGet(column) instanceof Series y && y.size() != x.size()) {
        add(
            owner,
            "there are %d entries of %s; expected %d, as of %s"
                .formatted(y.size(), Elements.words(column), x.size(), Elements.words(argument)));
      }
    }
  }

  /** Both or neither. */
  default void requireTogether(EObject owner, EStructuralFeature first, EStructuralFeature second) {
    if (owner.eIsSet(first) != owner.eIsSet(second)) {
      add(
          owner,
          "only one of %s and %s is set; expected both or neither"
              .formatted(Elements.words(first), Elements.words(second)));
    }
  }

  private static String show(EAttribute attribute, double value) {
    return Quantity.of(attribute).orElseThrow().show(value);
  }
}
