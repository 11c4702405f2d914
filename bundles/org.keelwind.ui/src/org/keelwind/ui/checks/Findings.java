package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.Verdict;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Unit;

/** The latest checks of a project, by the element and the field that they concern. */
public final class Findings {
  public static final Findings NONE = new Findings(List.of(), location -> Optional.empty());
  private static final ResourceBundle FIELDS =
      ResourceBundle.getBundle("org.keelwind.ui.checks.fields");
  private static final String MODEL_RULES = "model.";

  private record Place(Optional<Path> file, String fragment) {
    static Place of(Location location) {
      return new Place(location.file(), location.fragment());
    }
  }

  private final Map<Place, List<Check>> byPlace = new HashMap<>();
  private final Map<EObject, Verdict> worst = new HashMap<>();
  private final Map<String, Map<EObject, Check>> byField = new HashMap<>();

  /** The checks come worst first. */
  Findings(List<Check> checks, Function<Location, Optional<EObject>> finder) {
    Map<Place, Optional<EObject>> elements = new HashMap<>();
    for (Check check : checks) {
      Place place = Place.of(check.location());
      byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(check);
      if (Markers.isProblem(check)) {
        elements
            .computeIfAbsent(place, key -> finder.apply(check.location()))
            .ifPresent(element -> index(check, element));
      }
    }
  }

  private void index(Check check, EObject element) {
    for (EObject holder = element; holder != null; holder = holder.eContainer()) {
      worst.putIfAbsent(holder, check.verdict());
    }
    if (check.verdict() != Verdict.NOT_ASSESSED) {
      for (String field : fieldsOf(check.rule().id())) {
        byField.computeIfAbsent(field, key -> new LinkedHashMap<>()).putIfAbsent(element, check);
      }
    }
  }

  private static List<String> fieldsOf(String rule) {
    if (FIELDS.containsKey(rule)) {
      return List.of(FIELDS.getString(rule).split(" "));
    }
    return rule.contains(".") ? fieldsOf(rule.substring(0, rule.lastIndexOf('.'))) : List.of();
  }

  /** The checks on an element itself, worst first. */
  public List<Check> on(EObject element) {
    return byPlace.getOrDefault(Place.of(Location.of(element)), List.of());
  }

  /** The worst finding on an element or its parts; empty if all is well. */
  public Optional<Verdict> worstIn(EObject element) {
    return Optional.ofNullable(worst.get(element));
  }

  /** The worst finding that a value bears on. */
  public Optional<Check> at(EObject owner, EStructuralFeature feature) {
    if (worst.containsKey(owner)) {
      for (Check check : on(owner)) {
        if (check.verdict() == Verdict.FAIL
            && check.rule().id().startsWith(MODEL_RULES)
            && names(check, feature)) {
          return Optional.of(check);
        }
      }
    }
    return byField
        .getOrDefault(owner.eClass().getName() + "." + feature.getName(), Map.of())
        .entrySet()
        .stream()
        .filter(entry -> owner.eIsSet(feature) && reaches(entry.getKey(), owner))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static boolean names(Check check, EStructuralFeature feature) {
    String words = Pattern.quote(Elements.words(feature));
    return Pattern.compile("(?i)\\b(the|an?|its) " + words + "\\b").matcher(check.message()).find();
  }

  private static boolean reaches(EObject checked, EObject owner) {
    if (checked instanceof Unit
        && checked.eContainer() instanceof Layout layout
        && (owner == layout.getSite() || owner == layout.getDesignBasis())) {
      return true;
    }
    return EcoreUtil.isAncestor(checked, owner)
        || EcoreUtil.isAncestor(checked.eCrossReferences(), owner)
        || checked.eContents().stream().anyMatch(part -> part.eCrossReferences().contains(owner));
  }
}
