package org.keelwind.report.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Elements;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.model.internal.NumberText;

/**
 * A value as a project file states it.
 *
 * @param text the number in the file's unit, a series with spaces, or for a link the id
 */
public record Stated(String text, String unit, Kind kind) {
  /** What the text holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    SERIES
  }

  public static Stated words(String text) {
    return new Stated(text, "", Kind.TEXT);
  }

  /** An attribute or a link; empty if it is unset. */
  public static Optional<Stated> of(EObject owner, EStructuralFeature feature) {
    if (!owner.eIsSet(feature) && !hasMeaningfulDefault(feature)) {
      return Optional.empty();
    }
    Object value = owner.eGet(feature);
    List<?> values = value instanceof List<?> many ? many : List.of(value);
    String text = values.stream().map(one -> text(feature, one)).collect(Collectors.joining(" "));
    Kind kind =
        value instanceof Number ? Kind.NUMBER : value instanceof Series ? Kind.SERIES : Kind.TEXT;
    return Optional.of(new Stated(text, Quantity.of(feature).map(Quantity::unit).orElse(""), kind));
  }

  /** A choice that files leave out when it has its first value, such as a circular shape. */
  private static boolean hasMeaningfulDefault(EStructuralFeature feature) {
    return !feature.isMany()
        && feature.getEType() instanceof EEnum
        && feature.getDefaultValue() != null
        && !feature.getDefaultValue().toString().equals("unspecified");
  }

  private static String text(EStructuralFeature feature, Object value) {
    return feature.getEType() instanceof EDataType type
        ? EcoreUtil.convertToString(type, value)
        : Elements.label((EObject) value);
  }

  /** A criterion's value, to eight digits. */
  public static String exactly(double value, String unit) {
    String number =
        Double.isFinite(value)
            ? NumberText.PLAIN.format(new BigDecimal(value).round(new MathContext(8)).doubleValue())
            : "none";
    return new Stated(number, unit, Kind.NUMBER).show();
  }

  /** With its unit. */
  public String show() {
    return unit.isEmpty() ? text : text + " " + unit;
  }
}
