package org.keelwind.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A dialog's row for a path: label, text and a button that browses. */
public final class PathField {
  private final Text text;

  private PathField(Composite grid, String labelKey, Function<String, @Nullable String> chooser) {
    label(grid, labelKey);
    text = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(text);
    var browse = new Button(grid, SWT.PUSH);
    browse.setText(Messages.get("path.browse"));
    browse.addListener(
        SWT.Selection,
        event -> Optional.ofNullable(chooser.apply(text.getText())).ifPresent(text::setText));
  }

  /** The three columns that such rows need. */
  public static Composite grid(Composite parent) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(8, 8).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    return grid;
  }

  public static Label label(Composite grid, String key) {
    var label = new Label(grid, SWT.NONE);
    label.setText(Messages.get(key));
    return label;
  }

  public static PathField ofFile(Composite grid, String labelKey, String pattern) {
    return new PathField(
        grid,
        labelKey,
        typed -> {
          var dialog = new FileDialog(grid.getShell(), SWT.OPEN);
          dialog.setText(Messages.get("path.file"));
          dialog.setFilterExtensions(new String[] {pattern});
          return dialog.open();
        });
  }

  public static PathField ofFolder(Composite grid, String labelKey) {
    return new PathField(
        grid,
        labelKey,
        typed -> {
          var dialog = new DirectoryDialog(grid.getShell());
          dialog.setText(Messages.get("path.folder"));
          dialog.setFilterPath(typed);
          return dialog.open();
        });
  }

  public Text text() {
    return text;
  }

  public void onChange(Runnable listener) {
    text.addListener(SWT.Modify, event -> listener.run());
  }

  public Optional<Path> path() {
    return parse(text.getText());
  }

  /** Absolute, with ~ for the home folder; empty for a blank text or one that is no path. */
  public static Optional<Path> parse(String typed) {
    String path =
        typed
            .strip()
            .replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home")));
    try {
      return path.isEmpty()
          ? Optional.empty()
          : Optional.of(Path.of(path).toAbsolutePath().normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
