package org.keelwind.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The workbench's looks. */
public enum Theme {
  LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
  DARK("org.eclipse.e4.ui.css.theme.e4_dark");

  private final String id;

  Theme(String id) {
    this.id = id;
  }

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }

  /** Gives a widget and all in it the plain background of the style sheets in {@code css/}. */
  public static void markPage(Control page) {
    page.setData("org.eclipse.e4.ui.css.id", "keelwind-page");
  }

  public static Theme current() {
    return engine()
            .map(IThemeEngine::getActiveTheme)
            .map(ITheme::getId)
            .filter(DARK.id::equals)
            .isPresent()
        ? DARK
        : LIGHT;
  }

  /** Takes effect at once, and is kept for the next start. */
  public void choose() {
    engine().ifPresent(engine -> engine.setTheme(id, true));
    Stream.of(Display.getCurrent().getShells()).forEach(Ink::repaint);
  }
}
