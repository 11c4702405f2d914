package org.keelwind.ui.layout.scene;

import java.util.Collection;
import java.util.List;

/** The smallest upright rectangle round some spots. */
public record Box(double left, double bottom, double right, double top) {
  public static Box around(Collection<Spot> spots) {
    double left = Double.POSITIVE_INFINITY;
    double bottom = left;
    double right = -left;
    double top = -left;
    for (Spot spot : spots) {
      left = Math.min(left, spot.x());
      right = Math.max(right, spot.x());
      bottom = Math.min(bottom, spot.y());
      top = Math.max(top, spot.y());
    }
    return new Box(left, bottom, right, top);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public Spot centre() {
    return new Spot((left + right) / 2, (bottom + top) / 2);
  }

  public boolean holds(Spot spot) {
    return left <= spot.x() && spot.x() <= right && bottom <= spot.y() && spot.y() <= top;
  }

  public boolean meets(Box other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  public List<Spot> corners() {
    return List.of(
        new Spot(left, bottom), new Spot(right, bottom), new Spot(right, top), new Spot(left, top));
  }
}
