package org.keelwind.model;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.internal.NumberText;

/**
 * The unit and valid range of a numeric attribute, from its Ecore annotation. A plug-in's own
 * attributes get forms and range checks by carrying the same annotation, with the details {@code
 * unit}, {@code min} or {@code above}, and {@code max}, in the unit that people see.
 */
public final class Quantity {
  public static final String ANNOTATION = "urn:keelwind:quantity";

  private static final Map<EStructuralFeature, Quantity> KNOWN = new ConcurrentHashMap<>();

  private final NumberText text;
  private final String unit;
  private final boolean excludesMin;
  private final double min;
  private final double max;

  private Quantity(EStructuralFeature feature, EAnnotation annotation) {
    var details = annotation.getDetails();
    text = NumberText.of(feature.getEType());
    unit = Optional.ofNullable(details.get("unit")).orElse("");
    excludesMin = details.containsKey("above");
    min = bound(details.get(excludesMin ? "above" : "min"), -Double.MAX_VALUE);
    max = bound(details.get("max"), Double.MAX_VALUE);
  }

  /** Empty for a feature that is not a number. */
  public static Optional<Quantity> of(EStructuralFeature feature) {
    return Optional.ofNullable(feature.getEAnnotation(ANNOTATION))
        .map(
            annotation -> KNOWN.computeIfAbsent(feature, key -> new Quantity(feature, annotation)));
  }

  private double bound(@Nullable String written, double otherwise) {
    return written == null ? otherwise : text.parse(written);
  }

  /** The unit in files and forms; empty for a pure number. */
  public String unit() {
    return unit;
  }

  /** The valid range in words, such as "above 0, up to 400 m". */
  public String range() {
    return excludesMin
        ? "above " + text.format(min) + ", up to " + show(max)
        : text.format(min) + " to " + show(max);
  }

  /** A value of the model as people read it, with its unit. */
  public String show(double value) {
    return (text.format(value) + " " + unit).strip();
  }

  /** What is wrong with a number or a {@link Series}, or empty if it is in range. */
  public Optional<String> objection(Object value) {
    double[] numbers =
        value instanceof Series series
            ? series.toArray()
            : new double[] {((Number) value).doubleValue()};
    for (double number : numbers) {
      if (!((excludesMin ? number > min : number >= min) && number <= max)) {
        return Optional.of("is " + show(number) + "; expected " + range());
      }
    }
    return Optional.empty();
  }
}
