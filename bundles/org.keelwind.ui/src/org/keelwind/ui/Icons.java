package org.keelwind.ui;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.keelwind.api.Verdict;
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

  private static final Map<String, ImageDescriptor> KNOWN = new ConcurrentHashMap<>();

  private Icons() {}

  /** The sign of a failure, or of any other finding. */
  public static ImageDescriptor of(Verdict verdict) {
    return named(verdict == Verdict.FAIL ? "fail" : "warning");
  }

  /** An icon's image, which lives as long as the workbench. */
  public static Image image(ImageDescriptor icon) {
    return JFaceResources.getResources().get(icon);
  }

  public static ImageDescriptor named(String name) {
    return KNOWN.computeIfAbsent(
        name,
        key ->
            ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
  }

  public static ImageDescriptor of(EClass type) {
    String name = type.getName().toLowerCase(Locale.ROOT);
    if (DRAWN_CLASSES.contains(name)) {
      return named(name);
    }
    return named(KeelwindPackage.Literals.ELEMENT.isSuperTypeOf(type) ? "element" : "row");
  }
}
