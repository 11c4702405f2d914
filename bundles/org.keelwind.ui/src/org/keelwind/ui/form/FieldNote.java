package org.keelwind.ui.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keelwind.model.Elements;
import org.keelwind.model.Quantity;
import org.keelwind.ui.Messages;

/** The end of a form's row: the unit, and the help or else what is wrong. */
final class FieldNote {
  private static final int MIN_WIDTH = 160;

  private final Label label;
  private final String help;
  private final Runnable relayout;
  private Optional<String> error = Optional.empty();

  FieldNote(Composite row, FormToolkit toolkit, EStructuralFeature feature, Runnable relayout) {
    this.relayout = relayout;
    toolkit.createLabel(row, Quantity.of(feature).map(Quantity::unit).orElse(""));
    help = Elements.help(feature);
    label = toolkit.createLabel(row, Messages.literal(help), SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(MIN_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    // Themes would paint over the colour that tells help from an error.
    label.setData("org.eclipse.e4.ui.css.disabled", true);
    paint();
  }

  Optional<String> error() {
    return error;
  }

  void show(Optional<String> newError) {
    if (!newError.equals(error)) {
      error = newError;
      label.setText(Messages.literal(error.map(Messages::capitalised).orElse(help)));
      paint();
      relayout.run();
    }
  }

  private void paint() {
    label.setForeground(
        error.isPresent()
            ? JFaceColors.getErrorText(label.getDisplay())
            : label.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
  }
}
