package org.keelwind.core.validation;

import org.eclipse.emf.ecore.EObject;

/** The consistency rules of one part of the model. Unset values are no concern of theirs. */
interface Consistency {
  /** Objects to what is wrong with one object, if it is of a kind that these rules know. */
  void check(EObject object);
}
