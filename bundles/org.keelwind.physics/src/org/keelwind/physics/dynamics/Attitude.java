package org.keelwind.physics.dynamics;

import org.hipparchus.util.FastMath;
import org.keelwind.physics.coupling.Motion;

/** Turns a floater in place. */
final class Attitude {
  private Attitude() {}

  /** Sets the rotation to one that is turned about global axes by entries 3 to 5 of a move. */
  static void turn(double[] before, double[] move, Motion motion) {
    double x = move[3];
    double y = move[4];
    double z = move[5];
    double square = x * x + y * y + z * z;
    // Cayley's form is orthogonal for any size; the factor makes its angle right to fifth order.
    double scale = 0.5 + square / 24 + square * square / 240;
    x *= scale;
    y *= scale;
    z *= scale;
    double factor = 2 / (1 + square * scale * scale);
    double[] after = motion.rotation;
    for (int column = 0; column < 3; column++) {
      double a = before[column];
      double b = before[3 + column];
      double c = before[6 + column];
      double crossX = y * c - z * b;
      double crossY = z * a - x * c;
      double crossZ = x * b - y * a;
      after[column] = a + factor * (crossX + y * crossZ - z * crossY);
      after[3 + column] = b + factor * (crossY + z * crossX - x * crossZ);
      after[6 + column] = c + factor * (crossZ + x * crossY - y * crossX);
    }
  }

  /** Renews roll, pitch and yaw from the rotation. */
  static void measure(Motion motion) {
    double[] rows = motion.rotation;
    motion.angles[0] = FastMath.atan2(rows[7], rows[8]);
    motion.angles[1] = FastMath.asin(Math.max(-1, Math.min(1, -rows[6])));
    double yaw = FastMath.atan2(rows[3], rows[0]);
    motion.angles[2] = yaw + 2 * Math.PI * Math.rint((motion.angles[2] - yaw) / (2 * Math.PI));
  }
}
