package org.keelwind.ui.layout.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.swt.graphics.Font;

/** Remembers the sizes of strings, since measuring one costs as much as drawing it. */
final class TextSizes {
  private static final int MOST_KEPT = 4000;
  private static final Map<List<?>, Dimension> SIZES = new HashMap<>();

  private TextSizes() {}

  static Dimension of(String text, Font font) {
    if (SIZES.size() > MOST_KEPT) {
      SIZES.clear();
    }
    return SIZES.computeIfAbsent(
        List.of(text, font), absent -> FigureUtilities.getStringExtents(text, font));
  }
}
