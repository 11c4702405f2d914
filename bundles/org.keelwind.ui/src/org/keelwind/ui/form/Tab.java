package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.ModelEdits;

/**
 * One tab of a class's form.
 *
 * @param rowType for a table of parts, their class; else the form's own
 */
record Tab(Kind kind, String title, List<EStructuralFeature> features, EClass rowType) {
  private static final ResourceBundle GROUPS =
      ResourceBundle.getBundle("org.keelwind.ui.form.groups");

  /** What a tab holds. */
  enum Kind {
    FIELDS,
    SERIES,
    ROWS,
    OVERVIEW
  }

  /** Every feature stands on one of them, so those that the groups do not know are never lost. */
  static List<Tab> of(EClass type) {
    List<Tab> tabs = new ArrayList<>(groups(type));
    List<EStructuralFeature> rest = new ArrayList<>(type.getEAllStructuralFeatures());
    rest.removeIf(feature -> !FieldFactory.hasField(feature));
    tabs.forEach(tab -> rest.removeAll(tab.features));
    rest.sort(Comparator.comparing(feature -> feature == Literals.ELEMENT__DESCRIPTION));
    if (!rest.isEmpty() || tabs.isEmpty()) {
      tabs.add(0, new Tab(Kind.FIELDS, Messages.get("group.general"), rest, type));
    }
    if (type == Literals.PROJECT) {
      tabs.add(0, new Tab(Kind.OVERVIEW, Messages.get("group.overview"), List.of(), type));
      return tabs;
    }
    for (EReference place : type.getEAllContainments()) {
      List<EClass> kinds = place.isMany() ? ModelEdits.kindsFor(place) : List.of();
      for (EClass kind : kinds) {
        String title =
            kinds.size() > 1 ? Messages.get("group.plural", Messages.title(kind)) : titleOf(place);
        tabs.add(new Tab(Kind.ROWS, title, List.of(place), kind));
      }
    }
    if (type == Literals.AIRFOIL) {
      Collections.reverse(tabs);
    }
    return tabs;
  }

  private static String titleOf(EReference place) {
    return place == Literals.SITE__EXTREMES
        ? Messages.title(place.getEType())
        : Messages.title(place);
  }

  private static List<Tab> groups(EClass type) {
    if (type.getEPackage() != KeelwindPackage.eINSTANCE || !GROUPS.containsKey(type.getName())) {
      return List.of();
    }
    List<Tab> tabs = new ArrayList<>();
    for (String group : GROUPS.getString(type.getName()).split(";")) {
      String[] sides = group.strip().split(": ");
      tabs.add(
          new Tab(
              sides[0].endsWith("*") ? Kind.SERIES : Kind.FIELDS,
              Messages.get("group." + sides[0].replace("*", "")),
              Stream.of(sides[1].split(" "))
                  .map(name -> Objects.requireNonNull(type.getEStructuralFeature(name), name))
                  .toList(),
              type));
    }
    return tabs;
  }

  /** The worst finding that the tab would show. */
  Optional<Verdict> worst(EObject element, Findings findings) {
    Stream<Optional<Verdict>> verdicts =
        kind == Kind.ROWS
            ? rows(element).stream().map(findings::worstIn)
            : features.stream().map(feature -> findings.at(element, feature).map(Check::verdict));
    return verdicts.flatMap(Optional::stream).min(Comparator.naturalOrder());
  }

  /** The parts that a table lists. */
  List<EObject> rows(EObject element) {
    return ((List<?>) element.eGet(features.get(0)))
        .stream().map(EObject.class::cast).filter(row -> row.eClass() == rowType).toList();
  }
}
