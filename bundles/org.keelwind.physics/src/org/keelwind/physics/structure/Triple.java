package org.keelwind.physics.structure;

import java.util.Arrays;
import org.keelwind.physics.rigid.Vec3;

/** A vector that is overwritten in place, for the time loop. Each method returns this one. */
final class Triple {
  double x;
  double y;
  double z;

  static Triple[] several(int count) {
    Triple[] all = new Triple[count];
    Arrays.setAll(all, i -> new Triple());
    return all;
  }

  Triple set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  Triple set(Triple a) {
    return set(a.x, a.y, a.z);
  }

  Triple set(Vec3 a) {
    return set(a.x(), a.y(), a.z());
  }

  Triple set(double[] numbers, int from) {
    return set(numbers[from], numbers[from + 1], numbers[from + 2]);
  }

  Triple clear() {
    return set(0, 0, 0);
  }

  Triple times(double factor) {
    return set(x * factor, y * factor, z * factor);
  }

  Triple add(Triple a) {
    return set(x + a.x, y + a.y, z + a.z);
  }

  Triple add(double factor, Triple a) {
    return set(x + factor * a.x, y + factor * a.y, z + factor * a.z);
  }

  /** Adds factor · a × b. */
  Triple addCross(double factor, Triple a, Triple b) {
    return set(
        x + factor * (a.y * b.z - a.z * b.y),
        y + factor * (a.z * b.x - a.x * b.z),
        z + factor * (a.x * b.y - a.y * b.x));
  }

  /** Adds factor · spin × (spin × arm). */
  Triple addCentripetal(double factor, Triple spin, Triple arm) {
    double along = factor * spin.dot(arm);
    return add(-factor * spin.dot(spin), arm).add(along, spin);
  }

  double dot(Triple a) {
    return x * a.x + y * a.y + z * a.z;
  }

  void store(double[] numbers, int from) {
    numbers[from] = x;
    numbers[from + 1] = y;
    numbers[from + 2] = z;
  }
}
