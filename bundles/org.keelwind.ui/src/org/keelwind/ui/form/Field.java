package org.keelwind.ui.form;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;

/** One row of a form. It is reused for every element of its class. */
interface Field {
  /** Shows the element's value. Text being typed for the same element is left alone. */
  void show(EObject element);

  Control control();

  FieldNote note();

  default boolean isPending() {
    return false;
  }

  default void commit() {}

  default void discard() {}
}
