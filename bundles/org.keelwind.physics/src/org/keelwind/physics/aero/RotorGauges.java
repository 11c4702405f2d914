package org.keelwind.physics.aero;

import java.util.List;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.TurbineMotion;

/** AeroDyn's outputs for the whole rotor. The hub's axes turn with it: z is along blade 1. */
final class RotorGauges {
  static final List<Channel> CHANNELS =
      List.of(
          new Channel("RtAeroFxh", "N"),
          new Channel("RtAeroFyh", "N"),
          new Channel("RtAeroFzh", "N"),
          new Channel("RtAeroMxh", "N-m"),
          new Channel("RtAeroMyh", "N-m"),
          new Channel("RtAeroMzh", "N-m"),
          new Channel("RtAeroPwr", "W"),
          new Channel("RtVAvgxh", "m/s"),
          new Channel("RtSkew", "deg"),
          new Channel("RtTSR", "-"),
          new Channel("RtAeroCp", "-"),
          new Channel("RtAeroCt", "-"));

  /** Ratios to a slower wind, in m/s, are written as 0. */
  private static final double CALM = 1e-3;

  private final Inflow inflow;
  private final double radius;
  private final double density;

  /** Force, then moment about the hub, in global axes. */
  private final double[] load = new double[6];

  private final double[][] axes = new double[3][3];
  private double rotorSpeed;

  RotorGauges(Inflow inflow, double radius, double density) {
    this.inflow = inflow;
    this.radius = radius;
    this.density = density;
  }

  /** Sums the forces, and returns whether they are finite. */
  boolean measure(TurbineMotion motion, AirForces forces) {
    double fx = 0;
    double fy = 0;
    double fz = 0;
    double mx = 0;
    double my = 0;
    double mz = 0;
    double[] f = forces.blade;
    for (int node = 0; node < forces.bladeMoment.length; node++) {
      int i = 3 * node;
      double x = motion.bladePosition[i] - motion.hubPosition[0];
      double y = motion.bladePosition[i + 1] - motion.hubPosition[1];
      double z = motion.bladePosition[i + 2] - motion.hubPosition[2];
      double twisting = forces.bladeMoment[node];
      fx += f[i];
      fy += f[i + 1];
      fz += f[i + 2];
      mx += y * f[i + 2] - z * f[i + 1] + twisting * motion.bladeTangent[i];
      my += z * f[i] - x * f[i + 2] + twisting * motion.bladeTangent[i + 1];
      mz += x * f[i + 1] - y * f[i] + twisting * motion.bladeTangent[i + 2];
    }
    load[0] = fx;
    load[1] = fy;
    load[2] = fz;
    load[3] = mx;
    load[4] = my;
    load[5] = mz;
    rotorSpeed = motion.rotorSpeed;
    for (int c = 0; c < 3; c++) {
      axes[0][c] = motion.shaft[c];
      axes[1][c] = -motion.forward[c];
    }
    return Double.isFinite(fx + fy + fz + mx + my + mz);
  }

  void read(double[] row, int from) {
    for (int c = 0; c < 3; c++) {
      int next = (c + 1) % 3;
      int last = (c + 2) % 3;
      axes[2][c] = axes[0][next] * axes[1][last] - axes[0][last] * axes[1][next];
    }
    for (int c = 0; c < 3; c++) {
      row[from + c] = Numbers.dot(load, 0, axes[c]);
      row[from + 3 + c] = Numbers.dot(load, 3, axes[c]);
    }
    double power = row[from + 3] * rotorSpeed;
    double perWind = Math.abs(inflow.axial) > CALM ? 1 / inflow.axial : 0;
    double perForce = 2 * perWind * perWind / (density * Math.PI * radius * radius);
    row[from + 6] = power;
    row[from + 7] = inflow.axial;
    row[from + 8] = Math.toDegrees(Numbers.atan2(inflow.sideways, inflow.axial));
    row[from + 9] = rotorSpeed * radius * perWind;
    row[from + 10] = power * perForce * perWind;
    row[from + 11] = row[from] * perForce;
  }
}
