package org.keelwind.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Names and help for the things in a model. */
public final class Elements {
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*");
  private static final Pattern NOT_IN_ID = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.-]+");

  private Elements() {}

  /** The id, or for a row without one its place, such as {@code line-1/segments[2]}, from 1. */
  public static String label(EObject object) {
    if (object instanceof Element element && element.getId() != null) {
      return element.getId();
    }
    EObject parent = object.eContainer();
    if (parent == null) {
      return words(object.eClass());
    }
    EStructuralFeature feature = object.eContainingFeature();
    String path = label(parent) + "/" + feature.getName();
    return parent.eGet(feature) instanceof List<?> rows
        ? path + "[" + (rows.indexOf(object) + 1) + "]"
        : path;
  }

  /** The name of a class or feature as lower-case words, such as "hub height". */
  public static String words(ENamedElement named) {
    return named.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** The sentence of help on a class or feature. */
  public static String help(EModelElement described) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(described), "");
  }

  public static boolean isValidId(String id) {
    return ID.matcher(id).matches();
  }

  /** A valid id like the wished one that is not among those taken, to which it is added. */
  public static String claimId(String wished, Set<String> taken) {
    String base = NOT_IN_ID.matcher(wished.strip()).replaceAll("-").replaceAll("^[.-]+|-+$", "");
    base = isValidId(base) ? base : "element";
    String id = base;
    for (int number = 2; !taken.add(id); number++) {
      id = base + "-" + number;
    }
    return id;
  }
}
