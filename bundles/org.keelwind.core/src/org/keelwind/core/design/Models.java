package org.keelwind.core.design;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.model.Series;
import org.keelwind.physics.rigid.Vec3;

/** Small steps that every mapping takes. */
public final class Models {
  private Models() {}

  static Vec3 point(EObject owner, EAttribute x, EAttribute y, EAttribute z) {
    return new Vec3(Inputs.number(owner, x), Inputs.number(owner, y), Inputs.number(owner, z));
  }

  static double[] series(EObject owner, EAttribute attribute) {
    return Inputs.required(owner, attribute, Series.class).toArray();
  }

  /** A series of a fixed size, or zeros if it is unset. */
  public static double[] series(EObject owner, EAttribute attribute, int size) {
    double[] numbers = owner.eIsSet(attribute) ? series(owner, attribute) : new double[size];
    if (numbers.length != size) {
      throw new NotAssessedException(
          owner,
          "has %d entries of %s; expected %d"
              .formatted(numbers.length, Elements.words(attribute), size));
    }
    return numbers;
  }

  /** Builds a physics value, whose own refusal of its arguments then names the element. */
  public static <T> T usable(EObject element, Supplier<T> build) {
    try {
      return build.get();
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(element, "cannot be used: " + e.getMessage());
    }
  }
}
