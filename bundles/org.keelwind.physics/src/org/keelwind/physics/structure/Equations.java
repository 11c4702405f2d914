package org.keelwind.physics.structure;

import java.util.Arrays;

/** Mass × the rates of the generalised speeds = force. */
public final class Equations {
  public final int size;

  /** Row by row; only the entries on and below the diagonal are kept. */
  public final double[] mass;

  public final double[] force;

  public Equations(int size) {
    this.size = size;
    mass = new double[size * size];
    force = new double[size];
  }

  void clear() {
    Arrays.fill(mass, 0);
    Arrays.fill(force, 0);
  }

  public double mass(int row, int column) {
    return mass[Math.max(row, column) * size + Math.min(row, column)];
  }
}
