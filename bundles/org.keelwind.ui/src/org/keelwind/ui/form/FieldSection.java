package org.keelwind.ui.form;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.checks.Findings;

/** A group of fields. */
final class FieldSection implements Section {
  private final ScrolledGrid rows;
  private final Slices slices;
  private @Nullable EObject element;
  private Findings findings = Findings.NONE;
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
    if (page) {
      var layout = (GridLayout) rows.grid().getLayout();
      rows.onSqueeze(narrow -> layout.numColumns = FieldFactory.COLUMNS - (narrow ? 1 : 0));
    }
    var factory = new FieldFactory(context, rows);
    slices = new Slices(rows.control());
    rows.hold();
    tab.features().forEach(feature -> slices.add(() -> add(feature, factory.create(feature))));
    slices.add(rows::release);
  }

  private void add(EStructuralFeature feature, Field field) {
    fields.put(feature, field);
    fill(feature, field);
  }

  private void fill(EStructuralFeature feature, Field field) {
    if (element != null && element.eResource() != null) {
      field.show(element);
      field.note().showFinding(findings.at(element, feature));
    }
  }

  @Override
  public void complete() {
    slices.finish();
  }

  @Override
  public Control control() {
    return rows.control();
  }

  @Override
  public void show(EObject next, Findings found) {
    element = next;
    findings = found;
    fields.forEach(this::fill);
  }

  @Override
  public Map<EStructuralFeature, Field> fields() {
    return fields;
  }
}
