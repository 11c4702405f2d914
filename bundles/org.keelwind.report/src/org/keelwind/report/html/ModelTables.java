package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.tag;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Figures;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Quantity;
import org.keelwind.report.review.Stated;

/** What the model states, with the digits and units of its files. */
final class ModelTables {
  static final Html NOT_STATED = tag("span.unstated", "not stated");
  private static final int MAX_ROWS = 120;
  private static final Pattern LARGE = Pattern.compile("([\\d.]+e\\d+) (N|W|J|Pa|kg)");

  private ModelTables() {}

  static Html value(EObject owner, EStructuralFeature feature) {
    return Stated.of(owner, feature).map(one -> all(words(feature, one.show()))).orElse(NOT_STATED);
  }

  private static String words(EStructuralFeature feature, String text) {
    if (feature.getEType().getInstanceClass() == Boolean.class) {
      return text.equals("true") ? "yes" : "no";
    }
    Matcher large = LARGE.matcher(text);
    if (large.matches() && Quantity.of(feature).isPresent()) {
      return text + " (" + Figures.show(Double.parseDouble(large.group(1)), large.group(2)) + ")";
    }
    return feature.getEType() instanceof EEnum ? Words.ofKey(text) : text;
  }

  static String title(EStructuralFeature feature) {
    return Words.capitalised(Elements.words(feature));
  }

  /** The attributes that are set, but for some, two abreast. */
  static Html attributes(EObject owner, Collection<? extends EStructuralFeature> without) {
    return pairs(
        owner.eClass().getEAllAttributes().stream()
            .filter(
                one ->
                    !without.contains(one)
                        && one != Literals.ELEMENT__ID
                        && Stated.of(owner, one).isPresent())
            .map(one -> pair(title(one), value(owner, one)))
            .toList());
  }

  static Html pair(String name, Html value) {
    return tag(
        value.markup().length() > 70 ? "div.whole" : "div", tag("dt", name), tag("dd", value));
  }

  static Html pairs(List<Html> pairs) {
    return pairs.isEmpty() ? Html.NONE : tag("dl", pairs);
  }

  /** A row for each object, and a column for each of the features that any of them sets. */
  static Html rows(List<? extends EObject> objects, List<? extends EStructuralFeature> features) {
    List<? extends EStructuralFeature> columns =
        features.stream()
            .filter(feature -> objects.stream().anyMatch(one -> stated(one, feature).isPresent()))
            .toList();
    List<Html> rows =
        objects.stream()
            .limit(MAX_ROWS)
            .map(one -> tag("tr", columns.stream().map(feature -> cell(one, feature))))
            .toList();
    return all(
        Html.table("data", columns.stream().map(ModelTables::heading).toList(), rows),
        objects.size() > MAX_ROWS
            ? tag(
                "p.small",
                "The first "
                    + MAX_ROWS
                    + " of "
                    + objects.size()
                    + " rows; the project file has all.")
            : Html.NONE);
  }

  /** With every attribute and link of a class, but for free text. */
  static Html rows(List<? extends EObject> objects, EClass type) {
    return rows(
        objects,
        type.getEAllStructuralFeatures().stream()
            .filter(
                one ->
                    !(one instanceof EReference link && link.isContainment())
                        && one != Literals.ELEMENT__DESCRIPTION)
            .toList());
  }

  /** A column for each object, for a few objects of many attributes. */
  static Html columns(List<? extends Element> objects, EClass type) {
    List<String> headings =
        Stream.concat(Stream.of(""), objects.stream().map(one -> "#" + Elements.label(one)))
            .toList();
    return Html.table(
        "data",
        headings,
        type.getEAttributes().stream()
            .filter(feature -> objects.stream().anyMatch(one -> stated(one, feature).isPresent()))
            .map(
                feature ->
                    tag(
                        "tr",
                        tag("td", heading(feature).replace("#", "")),
                        objects.stream().map(one -> cell(one, feature))))
            .toList());
  }

  private static Optional<Stated> stated(EObject owner, EStructuralFeature feature) {
    return feature.getEContainingClass().isInstance(owner)
        ? Stated.of(owner, feature)
        : Optional.empty();
  }

  private static Html cell(EObject owner, EStructuralFeature feature) {
    Optional<Stated> value = stated(owner, feature);
    return tag(
        Quantity.of(feature).isPresent() ? "td.number" : "td",
        value.map(one -> words(feature, one.text())).orElse("–"));
  }

  private static String heading(EStructuralFeature feature) {
    return Quantity.of(feature)
        .map(one -> "#" + title(feature) + (one.unit().isEmpty() ? "" : " [" + one.unit() + "]"))
        .orElse(title(feature));
  }
}
