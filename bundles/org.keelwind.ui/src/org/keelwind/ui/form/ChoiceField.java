package org.keelwind.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.ui.session.ModelEdits;

/** A link, an enumeration, or yes and no. */
final class ChoiceField implements Field {
  private final Combo combo;
  private final FieldNote note;
  private final EStructuralFeature feature;
  private final Supplier<List<Project>> files;
  private List<Choice> choices = List.of();
  private @Nullable EObject owner;

  ChoiceField(
      Combo combo,
      FieldNote note,
      EStructuralFeature feature,
      ModelEdits edits,
      Supplier<List<Project>> files) {
    this.combo = combo;
    this.note = note;
    this.feature = feature;
    this.files = files;
    combo.addListener(
        SWT.Selection,
        event -> {
          if (owner != null && combo.getSelectionIndex() >= 0) {
            edits.set(owner, feature, choices.get(combo.getSelectionIndex()).value().orElse(null));
          }
        });
    // Scrolling through the form must not change the design.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  Optional<EObject> owner() {
    return Optional.ofNullable(owner);
  }

  @Override
  public Control control() {
    return combo;
  }

  @Override
  public FieldNote note() {
    return note;
  }

  @Override
  public void show(EObject element) {
    owner = element;
    List<Choice> current = Choice.of(element, feature, files.get());
    if (!current.equals(choices)) {
      choices = current;
      combo.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
    }
    Optional<Object> set =
        element.eIsSet(feature) ? Optional.of(element.eGet(feature)) : Optional.empty();
    Optional<Object> shown =
        feature.isUnsettable() ? set : Optional.ofNullable(element.eGet(feature));
    combo.select(choices.stream().map(Choice::value).toList().indexOf(shown));
    note.show(ValueText.objection(feature, set));
  }
}
