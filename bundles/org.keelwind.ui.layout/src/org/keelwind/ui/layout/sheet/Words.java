package org.keelwind.ui.layout.sheet;

import java.util.Locale;
import java.util.ResourceBundle;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The drawings' strings and icons. */
public final class Words {
  private static final ResourceBundle STRINGS =
      ResourceBundle.getBundle("org.keelwind.ui.layout.sheet.messages");

  private Words() {}

  public static String get(String key, Object... arguments) {
    return String.format(Locale.ROOT, STRINGS.getString(key), arguments);
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Words.class).getEntry("icons/" + name + ".svg"));
  }

  /** A length to the centimetre, with no zeros at its end. */
  public static String metres(double length) {
    return String.format(Locale.ROOT, "%.2f", Math.rint(length * 100) / 100 + 0.0)
            .replaceFirst("\\.?0+$", "")
        + " m";
  }
}
