package org.keelwind.physics.aero;

import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.TurbineMotion;

/** The wind's drag on tower and nacelle, and what the tower does to the wind at the blades. */
final class TowerAir {
  static final int NODES = 8;

  /** The most that the tower's wake takes off the wind. */
  private static final double DEEPEST_SHADOW = 0.5;

  private final Obstacles shape;
  private final double density;
  private final double spacing;
  private final double[] heights = new double[NODES];
  private final double[] radii = new double[NODES];

  /** At each node, the wind relative to the tower and square to it, in m/s. */
  private final double[] crossFlow = new double[3 * NODES];

  TowerAir(Obstacles shape, double density) {
    this.shape = shape;
    this.density = density;
    double[] knots = shape.diameter().knots();
    spacing = (knots[knots.length - 1] - knots[0]) / NODES;
    for (int i = 0; i < NODES; i++) {
      heights[i] = knots[0] + (i + 0.5) * spacing;
      radii[i] = shape.diameter().at(heights[i]) / 2;
    }
  }

  double[] heights() {
    return heights.clone();
  }

  /** From the wind at the tower's nodes, and the forces' wind at the hub. */
  void drag(TurbineMotion motion, double[] wind, AirForces forces) {
    double[] axis = motion.towerAxis;
    for (int node = 0; node < NODES; node++) {
      int i = 3 * node;
      double along = Numbers.dot(wind, i, axis) - Numbers.dot(motion.towerVelocity, i, axis);
      double x = wind[i] - motion.towerVelocity[i] - along * axis[0];
      double y = wind[i + 1] - motion.towerVelocity[i + 1] - along * axis[1];
      double z = wind[i + 2] - motion.towerVelocity[i + 2] - along * axis[2];
      crossFlow[i] = x;
      crossFlow[i + 1] = y;
      crossFlow[i + 2] = z;
      double scale =
          density * shape.drag() * radii[node] * spacing * Math.sqrt(x * x + y * y + z * z);
      forces.tower[i] = scale * x;
      forces.tower[i + 1] = scale * y;
      forces.tower[i + 2] = scale * z;
    }
    dragNacelle(motion, forces);
  }

  /** Along the relative wind, on the area that the nacelle shows to it. */
  private void dragNacelle(TurbineMotion motion, AirForces forces) {
    double[] force = forces.nacelle;
    for (int c = 0; c < 3; c++) {
      force[c] = forces.hubWind[c] - motion.nacelleVelocity[c];
    }
    double along = Numbers.dot(force, 0, motion.shaft);
    double across = Math.sqrt(Math.max(0, Numbers.dot(force, 0, force) - along * along));
    double scale = density / 2 * (shape.frontArea() * Math.abs(along) + shape.sideArea() * across);
    for (int c = 0; c < 3; c++) {
      force[c] *= scale;
    }
  }

  /** Adds the tower's disturbance, as of the last {@link #drag}, to the wind at the blade nodes. */
  void disturb(TurbineMotion motion, double[] wind) {
    if (!shape.deflects() && shape.shadow() == 0) {
      return;
    }
    double first = Numbers.dot(motion.towerPosition, 0, motion.towerAxis);
    double perSpacing = 1 / spacing;
    double end = NODES - 0.5 + radii[NODES - 1] * perSpacing;
    for (int i = 0; i < wind.length; i += 3) {
      double place = (Numbers.dot(motion.bladePosition, i, motion.towerAxis) - first) * perSpacing;
      if (place < end) { // it fades out over one radius above the top
        double share = place < NODES - 0.5 ? 1 : (end - place) / (end - NODES + 0.5);
        disturb(motion, place, share, wind, i);
      }
    }
  }

  private void disturb(TurbineMotion motion, double place, double share, double[] wind, int i) {
    int node = (int) Numbers.clamped(place, 0, NODES - 2);
    double up = place - node;
    double radius = radii[node] + up * (radii[node + 1] - radii[node]);
    int j = 3 * node;
    double x = motion.bladePosition[i] - between(motion.towerPosition, j, up);
    double y = motion.bladePosition[i + 1] - between(motion.towerPosition, j + 1, up);
    double z = motion.bladePosition[i + 2] - between(motion.towerPosition, j + 2, up);
    double u = between(crossFlow, j, up);
    double v = between(crossFlow, j + 1, up);
    double w = between(crossFlow, j + 2, up);
    double squared = Numbers.atLeast(x * x + y * y + z * z, radius * radius + 1e-9);
    double behind = x * u + y * v + z * w;
    double perSquared = 1 / squared;
    double doublet = shape.deflects() ? share * radius * radius * perSquared : 0;
    double outwards = -2 * doublet * behind * perSquared;
    double along = doublet;
    if (behind > 0 && shape.shadow() > 0) {
      double aside = squared - behind * behind / (u * u + v * v + w * w);
      along -= share * shadow(Math.sqrt(squared) / radius, aside / (radius * radius));
    }
    wind[i] += along * u + outwards * x;
    wind[i + 1] += along * v + outwards * y;
    wind[i + 2] += along * w + outwards * z;
  }

  /** Powles's deficit, from the distance and the square of its lateral part, in radii. */
  private double shadow(double distance, double asideSquared) {
    if (!(asideSquared < distance)) {
      return 0;
    }
    double bell = Math.cos(Math.PI / 2 * Math.sqrt(Math.max(0, asideSquared) / distance));
    return Math.min(DEEPEST_SHADOW, shape.shadow() / Math.sqrt(distance) * bell * bell);
  }

  private static double between(double[] vectors, int at, double share) {
    return vectors[at] + share * (vectors[at + 3] - vectors[at]);
  }
}
