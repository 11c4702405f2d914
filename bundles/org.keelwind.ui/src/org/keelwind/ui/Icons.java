package org.keelwind.ui;

import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.keelwind.model.KeelwindPackage;
import org.osgi.framework.FrameworkUtil;

/** The SVG files in {@code icons/}. */
public final class Icons {
  private static final Set<String> DRAWN_CLASSES =
      Set.of(
          "project",
          "layout",
          "unit",
          "turbine",
          "floater",
          "mooring",
          "line",
          "linetype",
          "cable",
          "site",
          "designbasis");

  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  public static ImageDescriptor of(EClass type) {
    String name = type.getName().toLowerCase(Locale.ROOT);
    if (DRAWN_CLASSES.contains(name)) {
      return named(name);
    }
    return named(KeelwindPackage.Literals.ELEMENT.isSuperTypeOf(type) ? "element" : "row");
  }
}
