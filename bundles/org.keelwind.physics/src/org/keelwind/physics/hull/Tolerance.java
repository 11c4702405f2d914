package org.keelwind.physics.hull;

/** The lengths below which geometry is not told apart. Each is well above the one before. */
final class Tolerance {
  /** A corner this near to a plane, in m, lies on it: rounding noise. */
  static final double ON_PLANE = 1e-12;

  /** Planes whose normals differ by less, in radians, are parallel. */
  static final double PARALLEL = 1e-9;

  /** Parallel planes nearer than this, in m, are one. */
  static final double SAME_PLANE = 1e-7;

  /** Nothing thinner, in m, is built, and no corner is let this near to a water level. */
  static final double THINNEST = 1e-6;

  private Tolerance() {}
}
