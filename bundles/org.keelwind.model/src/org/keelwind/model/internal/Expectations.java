package org.keelwind.model.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.model.Elements;

/** Tells what was expected where a file has something else. */
final class Expectations {
  private static final int SHOWN_CHARACTERS = 60;

  private Expectations() {}

  static String unknownName(EClass owner, String name) {
    List<String> known =
        owner.getEAllStructuralFeatures().stream().map(EStructuralFeature::getName).toList();
    String lower = name.toLowerCase(Locale.ROOT);
    Optional<String> likely =
        known.stream()
            .filter(candidate -> sorted(candidate).equals(sorted(lower)))
            .min(Comparator.naturalOrder());
    return "'%s' is not known in a %s; expected %s"
        .formatted(
            name,
            Elements.words(owner),
            likely.map(match -> "'" + match + "'").orElse("one of " + String.join(", ", known)));
  }

  private static String sorted(String word) {
    return word.toLowerCase(Locale.ROOT).chars().sorted().boxed().toList().toString();
  }

  static String badValue(EAttribute attribute, String found, RuntimeException cause) {
    String shown =
        found.length() > SHOWN_CHARACTERS ? found.substring(0, SHOWN_CHARACTERS) + "…" : found;
    return "%s is '%s'; %s"
        .formatted(attribute.getName(), shown, expected(attribute.getEAttributeType(), cause));
  }

  private static String expected(EDataType type, RuntimeException cause) {
    if (type instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(EEnumLiteral::getLiteral)
          .collect(Collectors.joining(", ", "expected one of ", ""));
    }
    if (type.getInstanceClass() == Integer.class) {
      return "expected a whole number";
    }
    return type.getInstanceClass() == Boolean.class
        ? "expected true or false"
        : String.valueOf(cause.getMessage());
  }
}
