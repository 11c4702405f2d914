package org.keelwind.ui.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.keelwind.api.Check;
import org.keelwind.model.Elements;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;

/** The end of a form's row: what is wrong with the value, else a failed check, else the help. */
final class FieldNote {
  private static final int MIN_WIDTH = 140;

  private final Label label;
  private final String help;
  private final ScrolledGrid rows;
  private Optional<String> error = Optional.empty();
  private Optional<Check> finding = Optional.empty();
  private boolean compact;

  FieldNote(ScrolledGrid rows, FormContext context, EStructuralFeature feature) {
    this.rows = rows;
    help = Elements.help(feature);
    label = context.toolkit().createLabel(rows.grid(), "", SWT.WRAP);
    Ink.QUIET.paint(label);
  }

  /** A compact form leaves the help to tooltips, and gives the rest a row of its own. */
  void arrange(boolean narrow) {
    compact = narrow;
    label.setText(text());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!compact, false)
        .span(compact ? FieldFactory.COLUMNS - 1 : 1, 1)
        .hint(MIN_WIDTH, SWT.DEFAULT)
        .exclude(compact && error().isEmpty())
        .applyTo(label);
    label.setVisible(!compact || error().isPresent());
  }

  private String text() {
    return Messages.literal(error().map(Messages::capitalised).orElse(compact ? "" : help));
  }

  /** What it says in place of the help. */
  Optional<String> error() {
    return error.or(
        () ->
            finding.map(
                check ->
                    Messages.get(
                        "field.finding",
                        Markers.word(check.verdict()),
                        firstSentence(check.message()))));
  }

  private static String firstSentence(String message) {
    return message.split("(?<=\\.) (?=\\p{Lu})", 2)[0];
  }

  void show(Optional<String> newError) {
    error = newError;
    update();
  }

  void showFinding(Optional<Check> newFinding) {
    finding = newFinding;
    update();
  }

  private void update() {
    if (!text().equals(label.getText())) {
      arrange(compact);
      label.setToolTipText(
          error()
              .map(shown -> Messages.literal(finding.map(Check::message).orElse(help)))
              .orElse(null));
      (error.isPresent()
              ? Ink.ERROR
              : finding.map(check -> Ink.of(check.verdict())).orElse(Ink.QUIET))
          .paint(label);
      rows.requestLayout();
    }
  }
}
