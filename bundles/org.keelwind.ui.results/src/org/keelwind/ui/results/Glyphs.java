package org.keelwind.ui.results;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.Image;
import org.keelwind.ui.Icons;
import org.osgi.framework.FrameworkUtil;

/** The SVG files in {@code icons/}. */
public final class Glyphs {
  private static final Map<String, ImageDescriptor> KNOWN = new ConcurrentHashMap<>();

  private Glyphs() {}

  public static ImageDescriptor named(String name) {
    return KNOWN.computeIfAbsent(
        name,
        key ->
            ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Glyphs.class).getEntry("icons/" + name + ".svg")));
  }

  public static Image image(String name) {
    return Icons.image(named(name));
  }
}
