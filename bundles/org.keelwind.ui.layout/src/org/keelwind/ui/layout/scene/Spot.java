package org.keelwind.ui.layout.scene;

import org.keelwind.physics.rigid.Vec3;

/** A point or shift on a drawing, in m: x to the right and y up. */
public record Spot(double x, double y) {
  public static final Spot ZERO = new Spot(0, 0);

  public static Spot inPlan(Vec3 point) {
    return new Spot(point.x(), point.y());
  }

  public Vec3 atHeight(double z) {
    return new Vec3(x, y, z);
  }

  public Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  public Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  public Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  public double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Spot other) {
    return minus(other).length();
  }

  /** How far along the way from a to b the nearest point lies, from 0 to 1. */
  public double shareAlong(Spot a, Spot b) {
    Spot way = b.minus(a);
    return way.length() == 0 ? 0 : Math.max(0, Math.min(1, minus(a).dot(way) / way.dot(way)));
  }

  public double distance(Spot a, Spot b) {
    return distance(a.plus(b.minus(a).times(shareAlong(a, b))));
  }
}
