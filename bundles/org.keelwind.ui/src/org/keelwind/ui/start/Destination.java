package org.keelwind.ui.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.keelwind.model.Elements;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;
import org.osgi.framework.FrameworkUtil;

/** A wizard's rows for the name and place of a new project's folder. */
public final class Destination {
  private static final String LAST = "lastLocation";

  private final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Destination.class))
          .getDialogSettings();
  private final Text name;
  private final PathField location;
  private String proposed = "";

  /** The grid is one of {@link PathField#grid}. */
  public Destination(Composite grid, Runnable onChange) {
    PathField.label(grid, "new.name");
    name = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
    location = PathField.ofFolder(grid, "new.location");
    location
        .text()
        .setText(
            Objects.requireNonNullElse(
                settings.get(LAST),
                Path.of(System.getProperty("user.home"), "Keelwind").toString()));
    name.addListener(SWT.Modify, event -> onChange.run());
    name.addListener(SWT.FocusIn, event -> name.selectAll());
    location.text().addListener(SWT.FocusIn, event -> location.text().selectAll());
    location.onChange(onChange);
  }

  /** Fills in a name that is free, unless the user has typed one. */
  public void propose(String wished) {
    if (name.getText().equals(proposed)) {
      String[] taken = location.path().map(folder -> folder.toFile().list()).orElse(new String[0]);
      proposed = Elements.claimId(wished, new HashSet<>(List.of(taken)));
      name.setText(proposed);
    }
  }

  public void setEnabled(boolean enabled) {
    name.setEnabled(enabled);
    location.text().setEnabled(enabled);
  }

  /** Why no project can be made there. */
  public Optional<String> objection() {
    if (!name.getText()
        .strip()
        .matches("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]{0,99}")) {
      return Optional.of(Messages.get("new.badName"));
    }
    if (location.path().filter(folder -> !Files.isRegularFile(folder)).isEmpty()) {
      return Optional.of(Messages.get("new.badLocation"));
    }
    String[] entries = folder().toFile().list();
    return Files.exists(folder()) && (entries == null || entries.length > 0)
        ? Optional.of(Messages.get("new.taken", folder()))
        : Optional.empty();
  }

  public Path folder() {
    return location.path().orElseThrow().resolve(name.getText().strip());
  }

  /** Proposes the same location next time. */
  public void remember() {
    settings.put(LAST, location.text().getText());
  }
}
