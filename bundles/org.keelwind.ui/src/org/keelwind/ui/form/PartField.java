package org.keelwind.ui.form;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Elements;
import org.keelwind.ui.Messages;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.session.ModelEdits;

/** A part that an element has one of, such as a turbine's rotor: a link opens or adds it. */
final class PartField implements Field {
  private final Hyperlink link;
  private final FieldNote note;
  private final EReference place;
  private @Nullable EObject owner;

  PartField(FieldFactory factory, EReference place) {
    this.place = place;
    link =
        factory.context().link(factory.rows().grid(), "", () -> follow(factory.context().edits()));
    factory.place(link, SWT.DEFAULT);
    factory.unit(place);
    note = factory.note(place);
  }

  private void follow(ModelEdits edits) {
    if (owner != null && owner.eResource() != null) {
      OpenEditors.show(
          owner.eGet(place) instanceof EObject part
              ? part
              : edits.add(owner, place, place.getEReferenceType()));
    }
  }

  @Override
  public void show(EObject element) {
    owner = element;
    link.setText(
        Messages.get(
            element.eIsSet(place) ? "field.openPart" : "field.addPart", Elements.words(place)));
  }

  @Override
  public Control control() {
    return link;
  }

  @Override
  public FieldNote note() {
    return note;
  }
}
