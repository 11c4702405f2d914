package org.keelwind.ui.form;

import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Control;
import org.keelwind.ui.checks.Findings;

/** The content of one tab of a form. It is reused for every element of its class. */
interface Section {
  Control control();

  /** Shows the element's current values, and the findings that bear on them. */
  void show(EObject element, Findings findings);

  /** Makes the widgets that are still to come. */
  default void complete() {}

  /** Those that have been made. */
  default Map<EStructuralFeature, Field> fields() {
    return Map.of();
  }
}
