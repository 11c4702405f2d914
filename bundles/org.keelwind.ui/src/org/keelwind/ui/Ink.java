package org.keelwind.ui;

import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keelwind.api.Verdict;

/** The colours of text that carries a meaning, legible in the light and the dark theme. */
public enum Ink {
  QUIET(0x62686F, 0xA4AAB2),
  GOOD(0x1E7B3C, 0x6CCB8A),
  WARNING(0x946200, 0xF0B848),
  ERROR(0xC5221F, 0xFF8A80);

  private static final String KEY = Ink.class.getName();

  /** Where the theme engine looks for a widget's own style, which outranks the theme's. */
  private static final String STYLE = "style";

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public static Ink of(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> ERROR;
      case PASS -> GOOD;
      case NOT_APPLICABLE -> QUIET;
      default -> WARNING;
    };
  }

  private int rgb() {
    return Theme.current() == Theme.DARK ? dark : light;
  }

  public Color colour() {
    int rgb = rgb();
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Colours a widget's text, now and after a change of theme. */
  public void paint(Control control) {
    control.setData(KEY, this);
    control.setData(STYLE, "color: #%06x".formatted(rgb()));
    control.setForeground(colour());
  }

  /** For a widget that uses colours in a way of its own. */
  public static void onChangeOfTheme(Control control, Runnable repaint) {
    control.setData(KEY, repaint);
  }

  static void repaint(Control control) {
    if (control.getData(KEY) instanceof Ink ink) {
      ink.paint(control);
    } else if (control.getData(KEY) instanceof Runnable own) {
      own.run();
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(Ink::repaint);
    }
  }
}
