package org.keelwind.ui.start;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Background;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;

/** Chooses a template or an example, and the folder that it is copied to. */
final class StarterPage extends WizardPage {
  private final List<Starter> starters;
  private Starter chosen;
  private @Nullable Destination destination;

  StarterPage(Starter first) {
    super("starter");
    chosen = first;
    starters = first.isTemplate() ? Starter.templates() : Starter.examples();
    setTitle(Messages.get(first.isTemplate() ? "new.heading" : "example.heading"));
    setDescription(Messages.get(first.isTemplate() ? "new.help" : "example.help"));
  }

  Starter chosen() {
    return chosen;
  }

  Destination destination() {
    return Objects.requireNonNull(destination);
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = PathField.grid(parent);
    var choices = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(12, 6)
        .extendedMargins(0, 0, 0, 8)
        .applyTo(choices);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(choices);
    starters.forEach(starter -> add(choices, starter));
    destination = new Destination(grid, this::validate);
    destination.propose(chosen.key());
    setControl(grid);
  }

  private void add(Composite choices, Starter starter) {
    new Label(choices, SWT.NONE).setImage(starter.picture());
    var button = new Button(choices, SWT.RADIO);
    button.setText(starter.title());
    button.setSelection(starter == chosen);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            chosen = starter;
            destination().propose(starter.key());
          }
        });
    if (starter == chosen) {
      Background.later(button, button::setFocus);
    }
    var about = new Label(choices, SWT.WRAP);
    about.setText(starter.description());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(380, SWT.DEFAULT)
        .applyTo(about);
    Ink.QUIET.paint(about);
  }

  private void validate() {
    Optional<String> objection = destination().objection();
    setErrorMessage(objection.orElse(null));
    setPageComplete(objection.isEmpty());
  }
}
