package org.keelwind.report.manual;

import static org.keelwind.report.manual.Markdown.code;
import static org.keelwind.report.manual.Markdown.plain;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Analysis;
import org.keelwind.api.Criterion;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Quantity;
import org.keelwind.report.review.Clauses;
import org.keelwind.report.review.Stated;

/** The model reference and the rule list. */
public final class ReferencePages {
  private static final String ORIGIN = "`./keelwind reference --out docs` writes this page";

  private ReferencePages() {}

  /** The text of each page by the name of its file. */
  public static Map<String, String> of(PlugIns plugIns) {
    return new TreeMap<>(Map.of("model-reference.md", model(), "rules.md", rules(plugIns)));
  }

  private static String model() {
    List<EClassifier> types =
        KeelwindPackage.eINSTANCE.getEClassifiers().stream()
            .sorted(Comparator.comparing(EClassifier::getName))
            .toList();
    List<EClass> classes =
        types.stream().filter(EClass.class::isInstance).map(EClass.class::cast).toList();
    var page =
        new Markdown()
            .block("# Model reference")
            .block(
                "Everything that a [project file](file-format.md) can hold, starting from [Project](#project). A value that is not known is\nleft out. "
                    + ORIGIN
                    + " from the model's annotations.")
            .block(classes.stream().map(ReferencePages::link).collect(Collectors.joining(", ")));
    classes.forEach(type -> describe(page, type, classes));
    page.block("## Types of value").table("Type", "Meaning");
    types.stream()
        .filter(type -> !(type instanceof EClass || type instanceof EEnum))
        .forEach(type -> page.row(type.getName(), plain(Elements.help(type))));
    return page.toString();
  }

  private static void describe(Markdown page, EClass type, List<EClass> classes) {
    String parents =
        type.getESuperTypes().stream()
            .map(ReferencePages::link)
            .collect(Collectors.joining(" and "));
    String kinds =
        classes.stream()
            .filter(other -> other.getESuperTypes().contains(type))
            .map(ReferencePages::link)
            .collect(Collectors.joining(", "));
    page.block("## " + type.getName())
        .block(
            plain(Elements.help(type))
                + (parents.isEmpty() ? "" : " It has all that " + parents + " has.")
                + (kinds.isEmpty() ? "" : " Its kinds: " + kinds + "."));
    if (!type.getEStructuralFeatures().isEmpty()) {
      page.table("Name", "Holds", "Range", "Meaning");
    }
    for (EStructuralFeature feature : type.getEStructuralFeatures()) {
      page.row(
          code(feature.getName()),
          holds(feature) + (feature.isRequired() ? ", required" : ""),
          range(feature),
          plain(Elements.help(feature)));
    }
  }

  private static String holds(EStructuralFeature feature) {
    EClassifier type = feature.getEType();
    if (feature instanceof EReference reference) {
      String target =
          type.getEPackage() == KeelwindPackage.eINSTANCE ? link(type) : "a plug-in's objects";
      return (reference.isContainment() ? "" : "link to ")
          + (feature.isMany() ? "list of " : "")
          + target;
    }
    return switch (type.getName()) {
      case "EString" -> "text";
      case "EBooleanObject" -> "`true` or `false`";
      case "EIntegerObject" -> "whole number";
      default -> type instanceof EEnum ? "choice" : type.getName();
    };
  }

  private static String range(EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(EEnumLiteral::getLiteral)
          .filter(literal -> !literal.equals("unspecified"))
          .map(
              literal ->
                  code(literal)
                      + (literal.equals(String.valueOf(feature.getDefaultValue()))
                          ? " (if left out)"
                          : ""))
          .collect(Collectors.joining(", "));
    }
    return plain(Quantity.of(feature).map(Quantity::range).orElse(""));
  }

  private static String link(EClassifier type) {
    return "[" + type.getName() + "](#" + type.getName().toLowerCase(Locale.ROOT) + ")";
  }

  private static String rules(PlugIns plugIns) {
    Map<Rule, String> owners = new LinkedHashMap<>();
    Map<Criterion, Set<String>> readers =
        new TreeMap<>(Comparator.comparing(Criterion::id).thenComparing(Criterion::toString));
    for (Contribution<Analysis> analysis : plugIns.analyses()) {
      analysis.get().rules().forEach(rule -> owners.put(rule, analysis.id()));
      analysis
          .get()
          .criteria()
          .forEach(
              one -> readers.computeIfAbsent(one, key -> new TreeSet<>()).add(code(analysis.id())));
    }
    var page =
        new Markdown()
            .block("# Rules and criteria")
            .block(
                "Every rule that `check` applies, under the first clause of IEC 61400-3-2 that it names, and then the [criteria](#criteria).\n"
                    + ORIGIN
                    + " from the installed analyses.");
    Clauses.arrange(owners.keySet())
        .forEach(
            (heading, rules) -> {
              page.block("## " + heading).table("Rule", "Clause", "Asks", "Method", "Analysis");
              rules.forEach(
                  rule ->
                      page.row(
                          code(rule.id()),
                          plain(rule.clause()),
                          plain(rule.title()),
                          plain(rule.method()),
                          code(owners.getOrDefault(rule, ""))));
            });
    page.block("## Criteria")
        .block(
            "A design basis can [override](file-format.md#overriding-a-criterion) any of them. The standing is *text* for a value read in the\nrule's own wording, *secondary* for one read in a source that repeats the rule, and *unverified* where no source was opened.")
        .table("Criterion", "Is", "Value", "Standing", "Source", "Analyses");
    readers.forEach(
        (one, analyses) ->
            page.row(
                code(one.id()),
                plain(one.title()),
                plain(Stated.exactly(one.value(), one.unit())),
                one.standing().name().toLowerCase(Locale.ROOT),
                plain(one.source()),
                String.join(", ", analyses)));
    return page.toString();
  }
}
