package org.keelwind.ui.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;

/** A number, series, path or text. Enter or leaving the field commits it; Escape takes it back. */
final class TextField implements Field {
  private final Text text;
  private final FieldNote note;
  private final EAttribute attribute;
  private final Session session;
  private @Nullable EObject owner;
  private String modelText = "";
  private boolean loading;

  TextField(Text text, FieldNote note, EAttribute attribute, Session session) {
    this.text = text;
    this.note = note;
    this.attribute = attribute;
    this.session = session;
    text.addListener(
        SWT.Modify,
        event -> {
          if (!loading) {
            validate();
            session.typed();
          }
        });
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            discard();
          } else if (event.detail == SWT.TRAVERSE_TAB_NEXT
              || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
          }
        });
  }

  Optional<EObject> owner() {
    return Optional.ofNullable(owner);
  }

  @Override
  public Control control() {
    return text;
  }

  @Override
  public FieldNote note() {
    return note;
  }

  @Override
  public void show(EObject element) {
    if (element != owner || !isPending()) {
      owner = element;
      load(element);
    }
  }

  private void load(EObject element) {
    String value = ValueText.format(element, attribute);
    if (!text.getText().equals(value)) {
      loading = true;
      text.setText(value);
      loading = false;
    }
    modelText = text.getText(); // the widget may have changed its line ends
    validate();
  }

  private void validate() {
    if (owner != null && owner.eResource() != null) {
      try {
        note.show(
            ValueText.objection(attribute, ValueText.parse(owner, attribute, text.getText())));
      } catch (IllegalArgumentException e) {
        note.show(Optional.of(Messages.get("field.refused", String.valueOf(e.getMessage()))));
      }
    }
  }

  @Override
  public boolean isPending() {
    return !text.getText().equals(modelText);
  }

  @Override
  public void commit() {
    EObject element = owner;
    if (element == null || element.eResource() == null || !isPending()) {
      return;
    }
    Optional<Object> value;
    try {
      value = ValueText.parse(element, attribute, text.getText());
    } catch (IllegalArgumentException e) {
      return; // the note says why
    }
    modelText = text.getText();
    new ModelEdits(session).set(element, attribute, value.orElse(null));
    discard();
  }

  @Override
  public void discard() {
    if (owner != null) {
      load(owner);
      session.typed();
    }
  }
}
