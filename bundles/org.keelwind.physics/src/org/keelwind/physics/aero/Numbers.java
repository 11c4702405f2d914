package org.keelwind.physics.aero;

/** Quick arithmetic for the step. The JDK's arc tangent, minimum and maximum are slow. */
final class Numbers {
  private Numbers() {}

  /** As {@link Math#atan2}, to 2e-8, by a polynomial of Abramowitz and Stegun. */
  static double atan2(double y, double x) {
    double up = Math.abs(y);
    double along = Math.abs(x);
    double angle;
    if (up > along) {
      angle = Math.PI / 2 - atan(along / up);
    } else {
      angle = along == 0 ? 0 : atan(up / along);
    }
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? -angle : angle;
  }

  private static double atan(double x) {
    double s = x * x;
    double q = s * s;
    double low = 1 - 0.3333314528 * s + q * (0.1999355085 - 0.1420889944 * s);
    double high =
        0.1065626393 - 0.0752896400 * s + q * (0.0429096138 - 0.0161657367 * s + 0.0028662257 * q);
    return x * (low + q * q * high);
  }

  /** An angle within ±π. */
  static double wrapped(double angle) {
    return Math.abs(angle) <= Math.PI
        ? angle
        : angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }

  static double clamped(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }

  static double atLeast(double value, double least) {
    return value < least ? least : value;
  }

  /** From 0 below 0 to 1 above 1, with no corner. */
  static double smoothStep(double x) {
    return x <= 0 ? 0 : x >= 1 ? 1 : x * x * (3 - 2 * x);
  }

  /** Of the vector at a place in an array with another. */
  static double dot(double[] vectors, int at, double[] other) {
    return vectors[at] * other[0] + vectors[at + 1] * other[1] + vectors[at + 2] * other[2];
  }
}
