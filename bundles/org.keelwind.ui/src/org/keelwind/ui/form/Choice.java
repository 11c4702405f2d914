package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;

/**
 * One entry of a drop-down list.
 *
 * @param value empty for the entry that unsets
 */
public record Choice(String label, Optional<Object> value) {
  private static final Choice NONE = new Choice("", Optional.empty());

  /** Whether a feature is chosen from a list rather than typed. */
  public static boolean suits(EStructuralFeature feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    return feature instanceof EReference
        || feature.getEType() instanceof EEnum
        || type == Boolean.class
        || type == boolean.class;
  }

  /** What a feature may be set to. Links may lead into any of the given files. */
  public static List<Choice> of(EObject owner, EStructuralFeature feature, List<Project> files) {
    List<Choice> choices = new ArrayList<>();
    if (feature.getDefaultValue() == null || feature.isUnsettable()) {
      choices.add(NONE);
    }
    if (feature instanceof EReference reference) {
      targets(owner, reference, files).forEach(target -> choices.add(link(owner, target)));
    } else if (feature.getEType() instanceof EEnum type) {
      type.getELiterals()
          .forEach(
              literal ->
                  choices.add(
                      new Choice(label(literal.getLiteral()), Optional.of(literal.getInstance()))));
    } else {
      choices.add(new Choice(Messages.get("field.yes"), Optional.of(true)));
      choices.add(new Choice(Messages.get("field.no"), Optional.of(false)));
    }
    return choices;
  }

  /** Words for a literal such as "studlessChain"; a code such as "R3S" stays as it is. */
  private static String label(String literal) {
    return literal.matches("[a-z]+([A-Z][a-z]+)+")
        ? literal.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
        : literal;
  }

  /** The label of a feature's present value; empty if it is unset. */
  public static String shown(EObject owner, EStructuralFeature feature) {
    Object value = owner.eGet(feature);
    if (value == null || feature.isUnsettable() && !owner.eIsSet(feature)) {
      return "";
    }
    if (value instanceof Boolean yes) {
      return Messages.get(yes ? "field.yes" : "field.no");
    }
    return value instanceof EObject target ? link(owner, target).label : label(value.toString());
  }

  private static Set<EObject> targets(EObject owner, EReference reference, List<Project> files) {
    EClass type = reference.getEReferenceType();
    Set<EObject> targets = new LinkedHashSet<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(scope(owner, type, files));
        all.hasNext(); ) {
      EObject candidate = all.next();
      if (type.isInstance(candidate) && EcoreUtil.getID(candidate) != null) {
        targets.add(candidate);
      }
    }
    if (owner.eGet(reference) instanceof EObject current) {
      targets.add(current);
    }
    return targets;
  }

  /** A link stays within the part that holds such targets, as a line's within its mooring. */
  private static List<? extends EObject> scope(EObject owner, EClass type, List<Project> files) {
    for (EObject part = owner;
        part != null && !(part instanceof Project);
        part = part.eContainer()) {
      if (part.eClass().getEAllContainments().stream().anyMatch(held -> held.getEType() == type)) {
        return List.of(part);
      }
    }
    return files;
  }

  private static Choice link(EObject owner, EObject target) {
    String label = Elements.label(target);
    if (target.eResource() != owner.eResource()) {
      label =
          Messages.get(
              "field.linkElsewhere",
              label,
              ProjectFiles.fileOf(target).map(Path::getFileName).map(Path::toString).orElse(""));
    }
    return new Choice(label, Optional.of(target));
  }
}
