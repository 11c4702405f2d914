package org.keelwind.physics.aero;

import org.keelwind.physics.coupling.TurbineMotion;

/** The wind as each blade node and the whole disc meet it, before induction. Speeds are in m/s. */
final class Inflow {
  final BladeStrip[] strips;
  final int nodesPerBlade;

  /** Unit vectors square to the bent blade: downwind, and in the sense of rotation. */
  final double[] normal;

  final double[] forward;

  /** The air's speed along the normal, and against the blade's motion. */
  final double[] through;

  final double[] across;

  /** Twist and pitch, in radians. */
  final double[] setting;

  /** The mean over the blades' length of the wind relative to the hub. */
  final double[] disc = new double[3];

  /** Its parts along the shaft and square to it. */
  double axial;

  double sideways;

  private final double totalLength;

  Inflow(BladedRotor rotor) {
    strips = rotor.nodes();
    nodesPerBlade = rotor.nodesPerBlade();
    normal = new double[3 * strips.length];
    forward = new double[3 * strips.length];
    through = new double[strips.length];
    across = new double[strips.length];
    setting = new double[strips.length];
    double sum = 0;
    for (BladeStrip strip : strips) {
      sum += strip.length();
    }
    totalLength = sum;
  }

  void update(TurbineMotion motion, double[] wind) {
    for (int blade = 0; blade < motion.pitch.length; blade++) {
      for (int node = blade * nodesPerBlade; node < (blade + 1) * nodesPerBlade; node++) {
        resolve(motion, wind, blade, node);
      }
    }
    average(motion, wind);
  }

  private void resolve(TurbineMotion motion, double[] wind, int blade, int node) {
    int i = 3 * node;
    double tx = motion.bladeTangent[i];
    double ty = motion.bladeTangent[i + 1];
    double tz = motion.bladeTangent[i + 2];
    double fx = motion.forward[3 * blade];
    double fy = motion.forward[3 * blade + 1];
    double fz = motion.forward[3 * blade + 2];
    double lean = tx * fx + ty * fy + tz * fz;
    double scale = 1 + lean * lean / 2; // 1 / √(1 − lean²): blades bend little in their plane
    fx = scale * (fx - lean * tx);
    fy = scale * (fy - lean * ty);
    fz = scale * (fz - lean * tz);
    double nx = ty * fz - tz * fy;
    double ny = tz * fx - tx * fz;
    double nz = tx * fy - ty * fx;
    forward[i] = fx;
    forward[i + 1] = fy;
    forward[i + 2] = fz;
    normal[i] = nx;
    normal[i + 1] = ny;
    normal[i + 2] = nz;
    double x = wind[i] - motion.bladeVelocity[i];
    double y = wind[i + 1] - motion.bladeVelocity[i + 1];
    double z = wind[i + 2] - motion.bladeVelocity[i + 2];
    through[node] = x * nx + y * ny + z * nz;
    across[node] = -(x * fx + y * fy + z * fz);
    setting[node] = strips[node].section().twist() + motion.pitch[blade];
  }

  private void average(TurbineMotion motion, double[] wind) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int node = 0; node < strips.length; node++) {
      double length = strips[node].length();
      x += length * wind[3 * node];
      y += length * wind[3 * node + 1];
      z += length * wind[3 * node + 2];
    }
    disc[0] = x / totalLength - motion.hubVelocity[0];
    disc[1] = y / totalLength - motion.hubVelocity[1];
    disc[2] = z / totalLength - motion.hubVelocity[2];
    axial = Numbers.dot(disc, 0, motion.shaft);
    sideways = Math.sqrt(Math.max(0, Numbers.dot(disc, 0, disc) - axial * axial));
  }

  /** Of the mean wind relative to the hub. */
  double speed() {
    return Math.sqrt(axial * axial + sideways * sideways);
  }
}
