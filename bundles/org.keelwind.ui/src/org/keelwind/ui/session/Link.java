package org.keelwind.ui.session;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One link from one object to another. */
record Link(EObject owner, EReference reference, EObject target) {
  /** Every link that is written in the file. */
  static List<Link> in(Resource resource) {
    List<Link> links = new ArrayList<>();
    for (var objects = resource.getAllContents(); objects.hasNext(); ) {
      EObject owner = objects.next();
      for (EReference reference : owner.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && !reference.isContainer()
            && !reference.isDerived()
            && owner.eIsSet(reference)) {
          Object value = owner.eGet(reference);
          for (Object target : value instanceof List<?> many ? many : List.of(value)) {
            links.add(new Link(owner, reference, (EObject) target));
          }
        }
      }
    }
    return links;
  }

  /** The links that lead to other files. */
  static List<Link> leaving(Resource resource) {
    return in(resource).stream().filter(link -> link.target.eResource() != resource).toList();
  }

  void clear() {
    EcoreUtil.remove(owner, reference, target);
  }

  void redirect(EObject other) {
    EcoreUtil.replace(owner, reference, target, other);
  }
}
