package org.keelwind.ui.form;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;

/** Values as people type and read them, for forms and table cells alike. */
public final class ValueText {
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");
  private static final Pattern SERIES_GAP = Pattern.compile("[;\\h]|,(?=\\s)");

  private ValueText() {}

  /** Empty for a value that is unset. */
  public static String format(EObject owner, EAttribute attribute) {
    return owner.eIsSet(attribute)
        ? EcoreUtil.convertToString(attribute.getEAttributeType(), owner.eGet(attribute))
        : "";
  }

  /**
   * The value of a text; empty, which unsets, for a blank one. It may be out of range.
   *
   * @throws IllegalArgumentException with what was expected
   */
  public static Optional<Object> parse(EObject owner, EAttribute attribute, String typed) {
    String text = typed.strip();
    if (attribute.isID()) {
      requireFreeId(owner, text);
    }
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (NOT_XML.matcher(text).find()) {
      throw new IllegalArgumentException(Messages.get("field.control"));
    }
    EDataType type = attribute.getEAttributeType();
    if (type.getInstanceClass() == Series.class) {
      text = SERIES_GAP.matcher(text).replaceAll(" ");
    } else if (type == KeelwindPackage.Literals.FILE_PATH) {
      text = text.replace('\\', '/');
    }
    try {
      if (type.getInstanceClass() == Double.class || type.getInstanceClass() == Series.class) {
        text = Units.convert(text, unit(attribute));
      }
      return Optional.ofNullable(EcoreUtil.createFromString(type, text));
    } catch (NumberFormatException e) {
      boolean whole =
          type.getInstanceClass() == Integer.class || type.getInstanceClass() == int.class;
      throw new IllegalArgumentException(
          Messages.get(whole ? "field.wholeNumber" : "field.number"), e);
    } catch (IllegalArgumentException e) { // a file takes no units, and its reader says so
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replace(", without a unit", ""), e);
    }
  }

  /** The unit that people see; empty if there is none. */
  public static String unit(EStructuralFeature feature) {
    return Quantity.of(feature).map(Quantity::unit).orElse("");
  }

  private static void requireFreeId(EObject owner, String id) {
    if (!Elements.isValidId(id)) {
      throw new IllegalArgumentException(Messages.get("field.badId"));
    }
    if (!id.equals(EcoreUtil.getID(owner)) && ModelEdits.idsBeside(owner).contains(id)) {
      throw new IllegalArgumentException(Messages.get("field.takenId", id));
    }
  }

  /** What is wrong with a value that the model can hold: out of range, or missing. */
  public static Optional<String> objection(EStructuralFeature feature, Optional<Object> value) {
    if (value.isEmpty()) {
      return feature.isRequired() ? Optional.of(Messages.get("field.required")) : Optional.empty();
    }
    return Quantity.of(feature)
        .flatMap(quantity -> quantity.objection(value.get()))
        .map(problem -> Messages.get("field.range", problem));
  }
}
