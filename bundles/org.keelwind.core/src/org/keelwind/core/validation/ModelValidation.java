package org.keelwind.core.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xml.type.AnyType;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Scope;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.file.ProjectFiles;

/** Checks every element of a project and of the files it links to, used by a unit or not. */
public final class ModelValidation implements Analysis {
  static final Rule RANGE =
      new Rule(
          "model.range",
          "",
          "Values lie in their ranges",
          "Each value is held against the range in the model reference.");
  static final Rule REQUIRED =
      new Rule(
          "model.required",
          "",
          "Required values are set",
          "Each element has the values without which it means nothing.");
  static final Rule CONSISTENCY =
      new Rule(
          "model.consistency",
          "",
          "Values agree with each other",
          "Tables are in order, parts fit together, and links stay within their owner.");

  @Override
  public List<Rule> rules() {
    return List.of(RANGE, REQUIRED, CONSISTENCY);
  }

  @Override
  public Result run(AnalysisContext context) {
    List<Check> checks = new ArrayList<>();
    Objections objections =
        (element, problem) -> checks.add(CONSISTENCY.on(element).fail(sentence(problem)));
    PlugIns plugIns = context.shared(PlugIns.class, PlugIns.class, PlugIns::installed);
    List<Consistency> rules =
        List.of(
            new TurbineConsistency(objections),
            new FloaterConsistency(objections),
            new MooringConsistency(objections),
            new SiteConsistency(objections),
            new TrafficConsistency(objections),
            new ProjectConsistency(objections, plugIns));
    List<EObject> objects = new ArrayList<>();
    for (Project project : ProjectFiles.withLinked(context.project())) {
      objects.add(project);
      project.eAllContents().forEachRemaining(objects::add);
    }
    boolean offshore = Scope.isOffshore(context.project());
    for (EObject object : objects) {
      checkFeatures(object, offshore, checks);
      rules.forEach(rule -> rule.check(object));
    }
    checks.addAll(unreadData(objects));
    for (Rule rule : rules()) {
      if (checks.stream().noneMatch(check -> check.rule().equals(rule))) {
        checks.add(
            rule.on(context.project())
                .pass(rule.title() + " in all " + objects.size() + " elements."));
      }
    }
    return Result.builder().checks(checks).build();
  }

  /** One finding for each absent plug-in, whose checks would otherwise be missed by nobody. */
  private static Collection<Check> unreadData(List<EObject> objects) {
    Map<String, Check> byNamespace = new LinkedHashMap<>();
    for (EObject object : objects) {
      if (object instanceof AnyType && object.eContainer() instanceof Element owner) {
        byNamespace.computeIfAbsent(
            object.eClass().getEPackage().getNsURI(),
            namespace ->
                CONSISTENCY
                    .on(owner)
                    .notAssessed(
                        "No plug-in for the data of %s is loaded. The data is kept, but not checked."
                            .formatted(namespace)));
      }
    }
    return byNamespace.values();
  }

  private static void checkFeatures(EObject object, boolean offshore, List<Check> checks) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        Quantity.of(feature)
            .flatMap(quantity -> quantity.objection(object.eGet(feature)))
            .map(problem -> sentence("the " + Elements.words(feature) + " " + problem))
            .ifPresent(message -> checks.add(RANGE.on(object).fail(message)));
      } else if (feature.isRequired()
          && (offshore || feature != KeelwindPackage.Literals.SITE__WATER_DEPTH)) {
        checks.add(
            REQUIRED
                .on(object)
                .notAssessed(
                    "The %s has no %s."
                        .formatted(Elements.words(object.eClass()), Elements.words(feature))));
      }
    }
  }

  private static String sentence(String problem) {
    return Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".";
  }
}
