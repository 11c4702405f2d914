package org.keelwind.ui.form;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keelwind.ui.checks.Findings;

/** A group of fields. */
final class FieldSection implements Section {
  private final ScrolledGrid rows;
  private final Map<EStructuralFeature, Field> fields = new LinkedHashMap<>();

  FieldSection(Composite parent, FormContext context, Tab tab) {
    boolean page = context.style() == ElementForm.Style.PAGE;
    rows =
        new ScrolledGrid(
            parent,
            context.toolkit(),
            GridLayoutFactory.swtDefaults()
                .numColumns(page ? FieldFactory.COLUMNS : FieldFactory.COLUMNS - 1)
                .margins(page ? 14 : 8, page ? 10 : 4)
                .spacing(8, page ? 5 : 2));
    var factory = new FieldFactory(context, rows);
    tab.features().forEach(feature -> fields.put(feature, factory.create(feature)));
  }

  @Override
  public Control control() {
    return rows.control();
  }

  @Override
  public void show(EObject element, Findings findings) {
    fields.forEach(
        (feature, field) -> {
          field.show(element);
          field.note().showFinding(findings.at(element, feature));
        });
  }

  @Override
  public Map<EStructuralFeature, Field> fields() {
    return fields;
  }
}
