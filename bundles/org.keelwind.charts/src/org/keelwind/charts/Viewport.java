package org.keelwind.charts;

/**
 * The part of a chart that is in sight, in the plane in which it is drawn: decades on a logarithmic
 * axis, east and north in a rose.
 */
public record Viewport(double left, double right, double bottom, double top) {
  /** Below this share of its distance from zero, a span is lost in rounding. */
  private static final double FINEST = 1e-10;

  private static final double WIDEST = 1e300;

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  /** Whether it is finite, and wide and high enough to draw. */
  public boolean isDrawable() {
    return spans(left, right) && spans(bottom, top);
  }

  private static boolean spans(double low, double high) {
    double span = high - low;
    return span < WIDEST
        && span > 1 / WIDEST
        && span > FINEST * Math.max(Math.abs(low), Math.abs(high));
  }

  /** Stretches each span by its factor, keeping a point in its place. */
  public Viewport scaled(double x, double y, double factorX, double factorY) {
    return new Viewport(
        x + (left - x) * factorX,
        x + (right - x) * factorX,
        y + (bottom - y) * factorY,
        y + (top - y) * factorY);
  }

  public Viewport scaled(double factorX, double factorY) {
    return scaled((left + right) / 2, (bottom + top) / 2, factorX, factorY);
  }

  /** Moves it by shares of its width and height. */
  public Viewport moved(double shareX, double shareY) {
    double x = shareX * width();
    double y = shareY * height();
    return new Viewport(left + x, right + x, bottom + y, top + y);
  }

  /** Widened or heightened, so that both axes have one scale in an area of this size. */
  Viewport toScale(double across, double up) {
    double ratio = width() / across / (height() / up);
    return ratio > 1 ? scaled(1, ratio) : scaled(1 / ratio, 1);
  }
}
