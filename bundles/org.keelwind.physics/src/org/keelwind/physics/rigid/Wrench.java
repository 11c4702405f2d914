package org.keelwind.physics.rigid;

/** A force in N and a moment in N·m: global axes, about the body's displaced origin. */
public record Wrench(Vec3 force, Vec3 moment) {
  public static final Wrench ZERO = new Wrench(Vec3.ZERO, Vec3.ZERO);

  /** A force that acts at the end of an arm from the origin. */
  public static Wrench at(Vec3 arm, Vec3 force) {
    return new Wrench(force, arm.cross(force));
  }

  public Wrench plus(Wrench other) {
    return new Wrench(force.plus(other.force), moment.plus(other.moment));
  }

  public Wrench times(double factor) {
    return new Wrench(force.times(factor), moment.times(factor));
  }

  public boolean isFinite() {
    return force.isFinite() && moment.isFinite();
  }

  /** Surge to yaw. */
  public double[] toArray() {
    return new double[] {force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z()};
  }
}
