package org.keelwind.physics.control;

/** Saturations. */
final class Limits {
  private Limits() {}

  /** The upper limit wins where the two cross. */
  static double clamp(double value, double least, double most) {
    return Math.min(most, Math.max(least, value));
  }

  static double towards(double from, double to, double mostChange) {
    return clamp(to, from - mostChange, from + mostChange);
  }
}
