package org.keelwind.physics.hydro;

import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Turns loads and velocities, six numbers each, between axes. */
final class Axes {
  private Axes() {}

  /** Overwrites {@code body} with a global velocity in body axes. */
  static void toBody(double[] rotation, double[] global, double[] body) {
    for (int at = 0; at < 6; at += 3) {
      for (int i = 0; i < 3; i++) {
        body[at + i] =
            rotation[i] * global[at]
                + rotation[3 + i] * global[at + 1]
                + rotation[6 + i] * global[at + 2];
      }
    }
  }

  /** Adds a load in body axes to a global one. */
  static void addGlobal(double[] rotation, double[] body, double[] global) {
    for (int at = 0; at < 6; at += 3) {
      for (int i = 0; i < 3; i++) {
        global[at + i] +=
            rotation[3 * i] * body[at]
                + rotation[3 * i + 1] * body[at + 1]
                + rotation[3 * i + 2] * body[at + 2];
      }
    }
  }

  /** Turns about z, in place, the six numbers that begin at an index and lie a stride apart. */
  static void turn(double[] values, int from, int stride, double cos, double sin) {
    for (int x = from; x < from + 6 * stride; x += 3 * stride) {
      double before = values[x];
      values[x] = cos * before - sin * values[x + stride];
      values[x + stride] = sin * before + cos * values[x + stride];
    }
  }

  /** A copy of six equal runs of numbers, one for each freedom, turned about z. */
  static double[] turned(double[] runs, double angle) {
    double[] turned = runs.clone();
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < runs.length / 6; i++) {
      turn(turned, i, runs.length / 6, cos, sin);
    }
    return turned;
  }

  /** Adds to a 6 × 6 matrix a mass that moves with a point, along one direction only. */
  static void addMass(double[] matrix, double mass, Vec3 point, Vec3 direction) {
    double[] reach = Wrench.at(point, direction).toArray();
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] += mass * reach[i / 6] * reach[i % 6];
    }
  }

  static Wrench wrench(double[] load) {
    return new Wrench(new Vec3(load[0], load[1], load[2]), new Vec3(load[3], load[4], load[5]));
  }
}
