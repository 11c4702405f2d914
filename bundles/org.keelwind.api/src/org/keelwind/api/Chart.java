package org.keelwind.api;

import java.util.List;
import org.keelwind.model.Series;

/**
 * Curves on one pair of axes.
 *
 * @param key its name in JSON
 */
public record Chart(String key, String title, Kind kind, Axis x, Axis y, List<Curve> curves) {
  /** How the axes relate. */
  public enum Kind {
    PLAIN,
    /** Both axes are lengths, drawn to one scale. */
    TO_SCALE,
    /** x is a compass direction in degrees and y the radius. */
    ROSE,
    LOG_X,
    LOG_Y
  }

  /** How a curve is drawn. */
  public enum Style {
    LINE,
    POINTS,
    /** Filled down to y = 0. */
    AREA,
    BARS
  }

  /** What an axis shows. */
  public record Axis(String name, String unit) {}

  /** Points in order; a NaN breaks the line. */
  public record Curve(String name, Style style, Series x, Series y) {
    /** Requires as many y as x. */
    public Curve {
      if (x.size() != y.size()) {
        throw new IllegalArgumentException(name + " has " + x.size() + " x and " + y.size() + " y");
      }
    }

    public static Curve of(String name, Style style, double[] x, double[] y) {
      return new Curve(name, style, Series.of(x), Series.of(y));
    }
  }

  /** Copies the list. */
  public Chart {
    curves = List.copyOf(curves);
  }
}
