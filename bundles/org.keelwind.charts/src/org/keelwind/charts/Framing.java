package org.keelwind.charts;

import java.util.Optional;
import java.util.Set;

/**
 * How a chart is to be shown.
 *
 * @param width in points, as is the height
 * @param viewport empty for all of the curves
 * @param hidden the numbers of the curves that are left out, from 0
 */
public record Framing(
    int width, int height, Palette palette, Optional<Viewport> viewport, Set<Integer> hidden) {
  /** Copies the set. */
  public Framing {
    hidden = Set.copyOf(hidden);
  }

  /** The whole chart on white. */
  public static Framing of(int width, int height) {
    return new Framing(width, height, Palette.LIGHT, Optional.empty(), Set.of());
  }
}
