package org.keelwind.ui.session;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.ui.Messages;

/** The everyday edits, each one undo step that leaves every file readable. */
public record ModelEdits(Session session) {
  /** Sets a value or link; null unsets it. */
  public void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    session.edit(
        Messages.get("edit.set", Messages.title(feature)),
        owner,
        () -> {
          if (value == null) {
            owner.eUnset(feature);
          } else {
            owner.eSet(feature, value);
          }
        });
  }

  /** Adds an empty element, with an id of its own. */
  public EObject add(EObject parent, EReference place, EClass type) {
    EObject child = EcoreUtil.create(type);
    if (child instanceof Element element) {
      element.setId(Elements.claimId(Elements.words(type), idsBeside(parent)));
    }
    session.edit(
        Messages.get("edit.add", Messages.title(type)),
        parent,
        () -> {
          if (place.isMany()) {
            children(parent, place).add(child);
          } else {
            parent.eSet(place, child);
          }
        });
    return child;
  }

  /** The classes whose elements a place can hold; none for the place of plug-ins' data. */
  public static List<EClass> kindsFor(EReference place) {
    EClass wanted = place.getEReferenceType();
    return wanted == EcorePackage.Literals.EOBJECT
        ? List.of()
        : wanted.getEPackage().getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(type -> !type.isAbstract() && wanted.isSuperTypeOf(type))
            .toList();
  }

  public static boolean canDuplicate(EObject object) {
    return !siblings(object).isEmpty();
  }

  /** Puts a copy with new ids after the original. Links within it lead to its own parts. */
  public EObject duplicate(EObject original) {
    EObject copy = EcoreUtil.copy(original);
    Set<String> taken = idsBeside(original);
    for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(copy)); parts.hasNext(); ) {
      if (parts.next() instanceof Element element && element.getId() != null) {
        element.setId(Elements.claimId(element.getId().replaceFirst("-\\d+$", ""), taken));
      }
    }
    List<EObject> siblings = siblings(original);
    session.edit(
        Messages.get("edit.duplicate", Elements.label(original)),
        original,
        () -> siblings.add(siblings.indexOf(original) + 1, copy));
    return copy;
  }

  public static boolean canMove(EObject object, int places) {
    List<EObject> siblings = siblings(object);
    int target = siblings.indexOf(object) + places;
    return target >= 0 && target < siblings.size();
  }

  /** Moves an element among its siblings; negative is towards the first. */
  public void move(EObject object, int places) {
    var siblings = (EList<EObject>) siblings(object);
    session.edit(
        Messages.get("edit.move", Elements.label(object)),
        object,
        () -> siblings.move(siblings.indexOf(object) + places, object));
  }

  /** Removes elements, and clears the links to them and their parts in every open file. */
  public void delete(List<EObject> objects) {
    EObject first = objects.get(0);
    String what =
        objects.size() == 1 ? Elements.label(first) : Messages.get("edit.several", objects.size());
    session.edit(
        Messages.get("edit.delete", what),
        first,
        () -> {
          for (Project project : session.projects()) {
            Link.in(project.eResource()).stream()
                .filter(
                    link ->
                        EcoreUtil.isAncestor(objects, link.target())
                            && !EcoreUtil.isAncestor(objects, link.owner()))
                .forEach(Link::clear);
          }
          EcoreUtil.filterDescendants(objects).forEach(EcoreUtil::remove);
        });
  }

  /** The ids in use in the file of an object. */
  public static Set<String> idsBeside(EObject object) {
    Set<String> ids = new HashSet<>();
    object.eResource().getAllContents().forEachRemaining(other -> ids.add(EcoreUtil.getID(other)));
    return ids;
  }

  /** The list that holds an object; empty if it is not held in one. */
  private static List<EObject> siblings(EObject object) {
    return object.eContainingFeature() instanceof EReference place && place.isMany()
        ? children(object.eContainer(), place)
        : List.of();
  }

  /** The list of parts in a place. */
  @SuppressWarnings("unchecked") // what EMF returns for a reference with many targets
  public static List<EObject> children(EObject parent, EReference place) {
    return (List<EObject>) parent.eGet(place);
  }
}
